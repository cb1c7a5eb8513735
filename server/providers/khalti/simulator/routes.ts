import { Hono } from "hono";
import { HOUR, MINUTE, SECOND } from "@/lib/dates";
import { randomText } from "@/lib/ids";
import type { Simulator, SimulatorHost } from "@/server/providers/simulator";
import { fieldsOf } from "@/server/providers/simulator-request";
import { bookingKey, decideHeld, findBooking, playPage, pressButton } from "@/server/providers/simulator-script";
import { type Booking, complaintsAbout, merchantOf, OPEN_ACCOUNT, takenOf, tookMoney } from "./booking";
import { script } from "./script";
import { statement } from "./statement";

const LINK_LIFE = HOUR;
/** Made up, so that a fee shows in test mode. */
const FEE_RATE = 0.01;
const NOT_FOUND = { detail: "Not found.", error_key: "validation_error" };

const routes = new Hono<{ Bindings: SimulatorHost; Variables: { merchant: string; body: Record<string, unknown> } }>();

routes.on(["GET", "POST"], ["/pay", "/pay/"], (c) => playPage(script, c.req.query("pidx") ?? "", c.req.raw, c.env));

routes.post("/api/*", async (c, next) => {
  if (!c.req.path.endsWith("/")) return c.redirect(`${c.env.baseUrl}${c.req.path}/`, 301);
  const key = /^key (\S+)$/i.exec(c.req.header("authorization") ?? "")?.[1];
  const merchant = key && (await merchantOf(c.env.store, key));
  if (!merchant) {
    const detail = key ? "Invalid token." : "Authentication credentials were not provided.";
    return c.json({ detail, status_code: 401 }, 401);
  }
  c.set("merchant", merchant);
  c.set("body", fieldsOf(await c.req.text()));
  return next();
});

routes.post("/api/v2/epayment/initiate/", async (c) => {
  const { body, merchant } = c.var;
  const complaints = complaintsAbout(body);
  if (complaints.length > 0) return c.json({ ...Object.fromEntries(complaints), error_key: "validation_error" }, 400);

  const extras = Object.entries(body).filter(([name]) => name.startsWith("merchant_"));
  const expiresAt = c.env.now().getTime() + LINK_LIFE;
  const booking: Booking = {
    pidx: randomText(22),
    transactionId: randomText(22),
    payee: merchant,
    paisa: Number(body.amount),
    orderId: String(body.purchase_order_id).toWellFormed(),
    orderName: String(body.purchase_order_name).toWellFormed(),
    returnUrl: String(body.return_url),
    extras: Object.fromEntries(extras.map(([name, value]) => [name.toWellFormed(), String(value).toWellFormed()])),
    status: "Initiated",
    lapse: { at: expiresAt, to: "Expired" },
  };
  await c.env.store.put(bookingKey(booking.pidx), booking);
  await c.env.store.put(`transaction:${booking.transactionId}`, booking.pidx);
  return c.json({
    pidx: booking.pidx,
    payment_url: script.pageUrl(booking, c.env),
    expires_at: new Date(expiresAt + 5 * HOUR + 45 * MINUTE).toISOString().replace("Z", "000+05:45"),
    expires_in: LINK_LIFE / SECOND,
  });
});

routes.post("/api/v2/epayment/lookup/", async (c) => {
  const booking = await findBooking<Booking>(c.env, String(c.var.body.pidx));
  if (booking?.payee !== c.var.merchant) return c.json(NOT_FOUND, 404);
  if (booking.detour?.says === "outage") return c.html("<h1>503 Service Temporarily Unavailable</h1>", 503);
  const status = booking.detour?.says ?? booking.status;
  const answer = {
    pidx: booking.pidx,
    total_amount: takenOf(booking),
    status: status === "Underpaid" ? "Completed" : status,
    transaction_id: tookMoney(status) ? booking.transactionId : null,
    fee: tookMoney(status) ? Math.round(booking.paisa * FEE_RATE) : 0,
    refunded: status.endsWith("Refunded"),
  };
  return c.json(answer, ["Expired", "User canceled", "Failed"].includes(status) ? 400 : 200);
});

routes.post("/api/merchant-transaction/:id/refund/", async (c) => {
  const pidx = await c.env.store.get<string>(`transaction:${c.req.param("id")}`);
  const booking = await findBooking<Booking>(c.env, pidx ?? "");
  if (booking?.payee !== c.var.merchant || !tookMoney(booking.status)) return c.json(NOT_FOUND, 404);
  const took = takenOf(booking);
  const { amount = took, mobile } = c.var.body;
  // Khalti publishes no refund errors, so these words are the simulator's own.
  if (booking.status.endsWith("Refunded")) return c.json({ detail: "Transaction is already refunded." }, 400);
  if (booking.isFromBank && !mobile) return c.json({ detail: "Mobile is required to refund a bank payment." }, 400);
  if (!(Number(amount) > 0 && Number(amount) <= took)) return c.json({ detail: "Invalid amount." }, 400);
  const status = Number(amount) === took ? "Refunded" : "Partially Refunded";
  await c.env.store.put<Booking>(bookingKey(booking.pidx), { ...booking, status, took });
  return c.json({ detail: "Transaction refund successful." });
});

export const khaltiSimulator: Simulator<typeof OPEN_ACCOUNT> = {
  account: async () => OPEN_ACCOUNT,
  fetch: (request, host) => routes.fetch(request, host),
  statement,
  decideHold: ({ store }, { handle }, decision) => decideHeld(script, store, handle ?? "", decision),
  reverse: (host, { handle }, extent) =>
    pressButton(host, handle ?? "", extent === "full" ? script.actions.refund : script.actions.refund_part),
};
