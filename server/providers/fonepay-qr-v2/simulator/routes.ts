// Fonepay's side of the wire, written apart from the adapter so that one mistake cannot pass on both sides.

import { createHmac, verify } from "node:crypto";
import { type Context, Hono } from "hono";
import { HOUR } from "@/lib/dates";
import { statement } from "@/server/providers/fonepay/simulator/statement";
import { type Booking, book, script as firstScript } from "@/server/providers/fonepay-qr/simulator/script";
import type { Simulator, SimulatorHost } from "@/server/providers/simulator";
import { openKeyedAccount } from "@/server/providers/simulator-keys";
import { serveBankApp } from "@/server/providers/simulator-qr";
import { fieldsOf, hasLogin, textOf } from "@/server/providers/simulator-request";
import { decideHeld, findBooking, type Script } from "@/server/providers/simulator-script";

type Login = Record<"terminal_id" | "username" | "password", string>;
/** In the store as `account:USERNAME`. */
type Account = Login & { public_key: string };
type Call = Context<{ Bindings: SimulatorHost }>;

const OPEN_LOGIN: Login = { terminal_id: "2222000000000001", username: "demo-user", password: "demo-pass" };
const BASE = "/api/merchant/third-party/v2";

const script: Script<Booking> = {
  ...firstScript,
  label: "Fonepay QR v2",
  actions: {
    ...firstScript.actions,
    underpay: { ...firstScript.actions.pay, label: "Report a rupee less", to: "underpaid" },
  },
  steered: { ...firstScript.steered, hold: { to: "underpaid" } },
  notices: { ...firstScript.notices, underpaid: "Fonepay says that it was paid, for a rupee less than this." },
};

function tokenOf({ username, password }: Account, until: number): string {
  const mac = createHmac("sha256", password).update(String(until)).digest("hex");
  return `Bearer ${Buffer.from(username).toString("base64url")}.${until}.${mac}`;
}

function isSigned(c: Call, body: string, { public_key }: Account): boolean {
  return verify("sha256", Buffer.from(body), public_key, Buffer.from(c.req.header("signature") ?? "", "base64"));
}

/** The body of a call that is signed in, signed, and about the account's own terminal. Otherwise the refusal. */
async function admit(c: Call): Promise<Record<string, unknown> | Response> {
  const [token, body] = [c.req.header("authorization") ?? "", await c.req.text()];
  const [user = "", until] = token.slice("Bearer ".length).split(".");
  const account = await c.env.store.get<Account>(`account:${Buffer.from(user, "base64url")}`);
  if (!account || token !== tokenOf(account, Number(until)) || Number(until) <= c.env.now().getTime())
    return c.json({ message: "Unauthorized" }, 401);
  if (!isSigned(c, body, account)) return c.json({ message: "Invalid signature" }, 400);
  const fields = fieldsOf(body);
  return fields.terminalId === account.terminal_id ? fields : c.json({ message: "Terminal not found" }, 409);
}

const routes = new Hono<{ Bindings: SimulatorHost }>({ strict: false });

routes.on(["GET", "POST"], ["/scan", "/pay"], (c) => serveBankApp(script, c.req.raw, c.env));

routes.post(`${BASE}/login`, async (c) => {
  const body = await c.req.text();
  const { username, password } = fieldsOf(body);
  const account = await c.env.store.get<Account>(`account:${textOf(username)}`);
  if (!account || password !== account.password || !hasLogin(c.req.raw, account))
    return c.json({ message: "Bad credentials" }, 401);
  if (!isSigned(c, body, account)) return c.json({ message: "Invalid signature" }, 400);
  return c.json({ accessToken: tokenOf(account, c.env.now().getTime() + HOUR), expiresIn: 3600 });
});

routes.post(`${BASE}/generate-intent-qr`, async (c) => {
  const fields = await admit(c);
  if (fields instanceof Response) return fields;
  const { amount, billId, terminalId, paymentMode, referenceLabel, qrType } = fields;
  const prn = textOf(referenceLabel);
  if (
    typeof amount !== "number" ||
    amount < 1 ||
    amount > 1e9 ||
    !billId ||
    paymentMode !== "QR" ||
    !/^[A-Za-z0-9]{1,25}$/.test(prn)
  )
    return c.json({ message: "Bad request" }, 400);
  const payload = await book(c.env, prn, textOf(terminalId), Math.round(amount * 100));
  if (!payload) return c.json({ message: "Duplicate reference label" }, 409);
  // Any other type gives a code that no bank's app can pay.
  const qrString = qrType === "DYNAMIC_QR" ? payload : `intent:${payload}`;
  return c.json({ qrString, qrMessage: `intent:${payload}`, prn, websocketId: null }, 202);
});

routes.post(`${BASE}/thirdPartyDynamicQrGetStatus`, async (c) => {
  const fields = await admit(c);
  if (fields instanceof Response) return fields;
  const booking = await findBooking<Booking>(c.env, textOf(fields.referenceLabel));
  if (!booking || booking.payee !== fields.terminalId) return c.json({ message: "Internal server error" }, 500);
  const status = booking.detour?.says ?? booking.status;
  if (status === "outage") return c.html("<h1>503 Service Temporarily Unavailable</h1>", 503);
  const isPaid = status === "success" || status === "underpaid";
  // A code that nobody has paid says "timeout", and already shows its amount.
  const amount = ((booking.paisa - (status === "underpaid" ? 100 : 0)) / 100).toFixed(2);
  return c.json({
    prn: booking.prn,
    merchantCode: booking.payee,
    paymentStatus: isPaid ? "success" : status === "open" ? "timeout" : status,
    fonepayTraceId: isPaid ? booking.traceId : null,
    requestedAmount: amount,
    totalTransactionAmount: amount,
    paymentMessage: isPaid ? "Payment successful" : "Payment not completed",
  });
});

export const fonepayQrV2Simulator: Simulator<Login & { private_key: string }> = {
  account: (store) => openKeyedAccount(store, OPEN_LOGIN.username, OPEN_LOGIN),
  fetch: (request, host) => routes.fetch(request, host),
  statement,
  decideHold: ({ store }, { id }, decision) => decideHeld(script, store, id, decision),
};
