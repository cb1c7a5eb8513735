import { globSync } from "node:fs";

/** Every page and route handler, as its folders spell it: "/pay/[id]". So a new one is tested without being listed. */
export const APP_ROUTES = globSync(["app/**/{page,route}.{ts,tsx}", "app/.well-known/**/route.ts"])
  .map((file) => file.replaceAll("\\", "/").replace(/^app|\/\([^/]+\)|\/\w+\.tsx?$/g, "") || "/")
  .sort();

const PARAMETER = /\[+(?:\.\.\.)?(\w+)\]+/g;

export function fillRoute(route, segmentFor) {
  return route.replace(PARAMETER, (_, name) => segmentFor(name));
}
