// Stand-ins for Sparrow, Aakash and Telegram. They share no code with the channels that call them.
import { getRequestListener, type Http2Bindings, type HttpBindings } from "@hono/node-server";
import { type Context, Hono } from "hono";
import { serveOnLoopback } from "./loopback";
import type { Environment } from "./project";

interface Sent {
  token: string;
  to: string;
  text: string;
}

interface GatewayStandIn {
  url: string;
  /** What it took to send. */
  sent: Sent[];
  /** How many requests it has had. */
  requests: number;
  /** While set, it answers in the gateway's place. `answer` gives the true answer, and `hangUp` cuts the line. */
  interfere: ((answer: () => Promise<Response>, hangUp: () => void) => Promise<Response> | Response) | null;
}

export interface Gateways extends Record<"sparrow" | "aakash" | "telegram", GatewayStandIn> {
  /** What people have written to the bot. */
  updates: object[];
  /** The settings that point at them. */
  env: Environment;
}

/** Any other token is good. */
const isBad = (token: unknown): boolean => typeof token !== "string" || token.includes("bad");
const MOBILE = /^9[678]\d{8}$/;
const CREDIT = 420;

function sparrow(sent: Sent[]): Hono {
  const refuse = (c: Context, response_code: number, response: string): Response =>
    c.json({ response_code, response }, 403);
  return new Hono()
    .post("/v2/sms/", async (c) => {
      const { token, from, to, text } = Object.fromEntries(new URLSearchParams(await c.req.text()));
      if (!token || !from || !to || text === undefined) return refuse(c, 1000, "A required field is missing");
      if (isBad(token)) return refuse(c, 1002, "Invalid Token");
      if (!MOBILE.test(to)) return refuse(c, 1007, "Invalid Receiver");
      sent.push({ token, to, text });
      return c.json({ count: 1, response_code: 200, response: "1 mesages has been queued for delivery" });
    })
    .get("/v2/credit/", (c) =>
      isBad(c.req.query("token"))
        ? refuse(c, 1002, "Invalid Token")
        : c.json({ credits_available: CREDIT, credits_consumed: 0, response_code: 200 }),
    );
}

function aakash(sent: Sent[]): Hono {
  const refuse = (c: Context, message: string): Response => c.json({ error: true, message, data: [] });
  return new Hono()
    .post("/sms/v3/send", async (c) => {
      const { auth_token: token, to, text } = Object.fromEntries(new URLSearchParams(await c.req.text()));
      if (!token) return refuse(c, "The auth token field is required.");
      if (!to || !text) return refuse(c, `The ${to ? "text" : "to"} field is required.`);
      if (isBad(token)) return refuse(c, "The provided Auth Token is not valid.");
      if (!MOBILE.test(to)) {
        const invalid = [{ mobile: to, text, credit: 0, network: "N/A", status: "aborted" }];
        return c.json({ error: false, message: "0 messages has been queued.", data: { valid: [], invalid } });
      }
      const valid = [
        { id: sent.push({ token, to, text }), mobile: `977${to}`, text, credit: 1, network: "ntc", status: "queued" },
      ];
      return c.json({ error: false, message: "1 messages has been queued.", data: { valid, invalid: [] } });
    })
    .get("/sms/v4/available-credit", (c) =>
      isBad(c.req.header("auth-token"))
        ? c.json({ message: "Unauthenticated." }, 401)
        : c.json({ available_credit: CREDIT, response_code: 200 }),
    );
}

function telegram(sent: Sent[], updates: object[]): Hono {
  return new Hono().post("/:bot{bot.+?}/:method", async (c) => {
    const refuse = (error_code: 400 | 401 | 404, description: string): Response =>
      c.json({ ok: false, error_code, description }, error_code);
    const [token, method] = [c.req.param("bot").slice("bot".length), c.req.param("method")];
    const { chat_id, text, parse_mode, offset = 0, limit = 100 } = await c.req.json();
    if (isBad(token)) return refuse(401, "Unauthorized");
    if (method === "getMe") return c.json({ ok: true, result: { id: 1, is_bot: true, username: "shop_bot" } });
    if (method === "getUpdates")
      return c.json({ ok: true, result: updates.slice(Math.min(offset, 0)).slice(0, limit) });
    if (method !== "sendMessage") return refuse(404, "Not Found");
    if (parse_mode) return refuse(400, "Bad Request: can't parse entities");
    if (!text || text.length > 4096) return refuse(400, "Bad Request: message is too long");
    return c.json({ ok: true, result: { message_id: sent.push({ token, to: String(chat_id), text }) } });
  });
}

async function start(resources: AsyncDisposableStack, routes: (sent: Sent[]) => Hono): Promise<GatewayStandIn> {
  const sent: Sent[] = [];
  const gateway = routes(sent);
  const handle = async (request: Request, { incoming }: HttpBindings | Http2Bindings): Promise<Response> => {
    standIn.requests++;
    const answer = async (): Promise<Response> => gateway.fetch(request);
    return standIn.interfere ? standIn.interfere(answer, () => incoming.socket.destroy()) : answer();
  };
  const url = await serveOnLoopback(resources, getRequestListener(handle, { overrideGlobalObjects: false }));
  const standIn: GatewayStandIn = { url, sent, requests: 0, interfere: null };
  return standIn;
}

export async function startGateways(resources: AsyncDisposableStack): Promise<Gateways> {
  const updates: object[] = [];
  const all = {
    sparrow: await start(resources, sparrow),
    aakash: await start(resources, aakash),
    telegram: await start(resources, (sent) => telegram(sent, updates)),
  };
  const env = Object.fromEntries(
    Object.entries(all).map(([name, { url }]) => [`BHUKTANI_${name.toUpperCase()}_URL`, url]),
  );
  return { ...all, updates, env };
}
