import { currentApp } from "@/server/platform/app";
import { apiDocument } from "@/server/runtime/openapi/document";

export function GET(): Response {
  // It holds nothing private, and API tools that run in a browser read it from their own origin.
  const headers = { "Access-Control-Allow-Origin": "*", "Cache-Control": "no-cache" };
  return Response.json(apiDocument(currentApp().settings.url), { headers });
}
