// Fonepay's side of the wire, written apart from the adapter so that one mistake cannot pass on both sides.

import { createHmac } from "node:crypto";
import { type Context, Hono } from "hono";
import { type Account, findAccount, OPEN_ACCOUNT } from "@/server/providers/fonepay/simulator/booking";
import { statement } from "@/server/providers/fonepay/simulator/statement";
import type { Simulator, SimulatorHost } from "@/server/providers/simulator";
import { serveBankApp } from "@/server/providers/simulator-qr";
import { fieldsOf } from "@/server/providers/simulator-request";
import { decideHeld, findBooking } from "@/server/providers/simulator-script";
import { type Booking, book, script } from "./script";

const BASE = "/api/merchant/merchantDetailsForThirdParty";

/** The body, if the merchant signed it. Otherwise the refusal. */
async function admit(
  c: Context<{ Bindings: SimulatorHost }>,
  signed: string[],
): Promise<((name: string) => string) | Response> {
  const body = fieldsOf(await c.req.text());
  const field = (name: string): string => (typeof body[name] === "string" ? body[name] : "");
  const account = await findAccount(c.env.store, field("merchantCode"));
  if (account?.username !== field("username") || account.password !== field("password"))
    return c.json({ success: false, message: "Invalid credentials" }, 401);
  const digest = createHmac("sha512", account.secret_key).update(signed.map(field).join(",")).digest("hex");
  return field("dataValidation") === digest
    ? field
    : c.json({ success: false, message: "Data Validation Failed" }, 400);
}

const routes = new Hono<{ Bindings: SimulatorHost }>({ strict: false });

routes.on(["GET", "POST"], ["/scan", "/pay"], (c) => serveBankApp(script, c.req.raw, c.env));

routes.post(`${BASE}/thirdPartyDynamicQrDownload`, async (c) => {
  const field = await admit(c, ["amount", "prn", "merchantCode", "remarks1", "remarks2"]);
  if (field instanceof Response) return field;
  const arePlain = ["prn", "remarks1", "remarks2"].every((name) => /^[A-Za-z0-9]{1,25}$/.test(field(name)));
  // A refusal can come with HTTP 200.
  if (!arePlain || !/^\d{1,9}\.\d\d$/.test(field("amount"))) return c.json({ success: false, message: "Bad request" });
  const qrMessage = await book(c.env, field("prn"), field("merchantCode"), Math.round(Number(field("amount")) * 100));
  if (!qrMessage) return c.json({ success: false, message: "Duplicate PRN" }, 409);
  return c.json({ success: true, status: "CREATED", statusCode: 201, message: "successfull", qrMessage }, 201);
});

// The reply has no amount.
routes.post(`${BASE}/thirdPartyDynamicQrGetStatus`, async (c) => {
  const field = await admit(c, ["prn", "merchantCode"]);
  if (field instanceof Response) return field;
  const asked = { prn: field("prn"), merchantCode: field("merchantCode") };
  const booking = await findBooking<Booking>(c.env, asked.prn);
  if (booking?.payee !== asked.merchantCode) return c.json({ ...asked, paymentStatus: "failed" });
  const status = booking.detour?.says ?? booking.status;
  if (status === "outage") return c.html("<h1>503 Service Temporarily Unavailable</h1>", 503);
  const paymentStatus = status === "open" || status === "review" ? "pending" : status;
  return c.json({ ...asked, paymentStatus, ...(status === "success" && { fonepayTraceId: booking.traceId }) });
});

export const fonepayQrSimulator: Simulator<Account> = {
  account: async () => OPEN_ACCOUNT,
  fetch: (request, host) => routes.fetch(request, host),
  statement,
  decideHold: ({ store }, { id }, decision) => decideHeld(script, store, id, decision),
};
