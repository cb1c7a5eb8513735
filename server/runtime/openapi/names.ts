import { humanize } from "@/lib/text";
import type { ApiRoute, Method } from "@/server/platform/api/route";

const ON_ONE: Record<Method, string> = { GET: "get", POST: "post", PATCH: "update", DELETE: "delete" };
const ON_MANY: Record<Method, string> = { ...ON_ONE, GET: "list", POST: "create" };

export function splitRoute(route: ApiRoute["route"]): { method: Method; path: string } {
  const [method, path = ""] = route.split(" ");
  return { method: method as Method, path };
}

export function camelCase(name: string): string {
  return name.replace(/[_.](.)/g, (_, letter: string) => letter.toUpperCase());
}

/** The operation's id, which is also its method in the SDK. A plural is a collection, but settings are one object. */
export function operationId(route: ApiRoute["route"]): string {
  const { method, path } = splitRoute(route);
  const names = path.split("/").filter((segment) => segment !== "" && segment !== "{id}");
  if (path.endsWith("{id}") || path.endsWith("settings")) names.push(ON_ONE[method]);
  else if (path.endsWith("s") || names.length === 1) names.push(ON_MANY[method]);
  return names.map(camelCase).join(".");
}

export function tagOf(route: ApiRoute["route"]): string {
  return humanize(splitRoute(route).path.split("/")[1] ?? "");
}
