import { serverMetadata } from "@/server/accounts/oauth/metadata";
import { currentApp } from "@/server/platform/app";

export function GET(): Response {
  return Response.json(serverMetadata(currentApp().settings));
}
