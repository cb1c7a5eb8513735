import { serveFetch } from "@/testing/servers";

/**
 * The network between the shop and Bhuktani. While `interfere` is set, it answers in Bhuktani's place; it is given
 * the route, such as "POST /refunds", and a function for the true answer.
 */
export async function startWire(bhuktaniUrl) {
  const wire = { interfere: null };
  const server = await serveFetch(async (request) => {
    const { pathname, search } = new URL(request.url);
    const body = (await request.text()) || undefined;
    const headers = [...request.headers].filter(([name]) =>
      /^(authorization|content-type|idempotency-key)$/.test(name),
    );
    async function answer() {
      const response = await fetch(bhuktaniUrl + pathname + search, { method: request.method, headers, body });
      return new Response(await response.text(), { status: response.status });
    }
    return wire.interfere ? wire.interfere(`${request.method} ${pathname.replace("/api/v1", "")}`, answer) : answer();
  });
  return Object.assign(wire, server);
}

/** What a proxy says when Bhuktani does not answer it. */
export const badGateway = () => new Response("Bad gateway", { status: 502 });
