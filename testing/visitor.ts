import { AsyncLocalStorage } from "node:async_hooks";
import { randomUUID } from "node:crypto";
import { CLIENT_IP_HEADER } from "@/server/platform/http/client-ip";

const visits = new AsyncLocalStorage<{ cookies: Map<string, string>; headers: Headers }>();

export function currentVisit() {
  const visit = visits.getStore();
  if (!visit) throw new Error("Call pages and actions through a visitor.");
  return visit;
}

/** Someone with a cookie jar and an address of their own. Next's redirects and 404s come back as values. */
export function newVisitor() {
  const visit = { cookies: new Map(), headers: new Headers({ [CLIENT_IP_HEADER]: randomUUID() }) };
  const run = (work) =>
    visits.run(visit, async () => {
      try {
        return await work();
      } catch (error) {
        const [kind, , location] = String(error?.digest).split(";");
        if (kind === "NEXT_REDIRECT") return { redirect: location };
        if (kind === "NEXT_HTTP_ERROR_FALLBACK") return { notFound: true };
        throw error;
      }
    });
  const submit = (action, fields = {}) => {
    const form = new FormData();
    for (const [name, value] of Object.entries(fields)) for (const one of [value].flat()) form.append(name, one);
    return run(() => action({}, form));
  };
  return { ...visit, run, submit };
}
