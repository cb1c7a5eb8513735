import { currentApp } from "@/server/app";
import { serverMetadata } from "@/server/oauth/metadata";

export function GET(): Response {
  return Response.json(serverMetadata(currentApp().settings));
}
