import { Hono } from "hono";
import type { Simulator, SimulatorHost } from "@/server/providers/simulator";
import { decideHeld, findBooking, playPage, pressButton } from "@/server/providers/simulator-script";
import { type Booking, book } from "./booking";
import { script } from "./script";
import { statement } from "./statement";
import { type Account, OPEN_ACCOUNT, readAmount, spellAmount } from "./wire";

const UNAVAILABLE = { code: 0, error_message: "Service is currently unavailable" };

const routes = new Hono<{ Bindings: SimulatorHost }>({ strict: false });

routes.post("/api/epay/main/v2/form", async (c) => {
  if (!c.req.header("content-type")?.startsWith("application/x-www-form-urlencoded")) return c.json(UNAVAILABLE, 409);
  const result = await book(new URLSearchParams(await c.req.text()), c.env.store, c.env.now());
  return "refusal" in result ? c.json(result.refusal, 400) : c.redirect(script.pageUrl(result.booking, c.env));
});

routes.on(["GET", "POST"], "/epay", (c) =>
  playPage(script, Buffer.from(c.req.query("bookingId") ?? "", "base64").toString(), c.req.raw, c.env),
);

routes.get("/api/epay/transaction/status", async (c) => {
  const { product_code, total_amount = "", transaction_uuid = "" } = c.req.query();
  const paisa = readAmount(total_amount);
  if (!product_code || Number.isNaN(paisa)) {
    return c.json({ title: "Bad Request", status: 400 }, 400, { "Content-Type": "application/problem+json" });
  }
  const stored = await findBooking<Booking>(c.env, transaction_uuid);
  const booking = stored?.payee === product_code && stored.paisa === paisa ? stored : undefined;
  const detour = booking?.detour?.says;
  if (detour === "OUTAGE_200" || detour === "OUTAGE_503")
    return c.json(UNAVAILABLE, detour === "OUTAGE_200" ? 200 : 503);

  const status = detour ?? booking?.status ?? "NOT_FOUND";
  const reference = booking && status !== "PENDING" && status !== "NOT_FOUND" ? booking.code : null;
  // Written by hand, because the amount is a number spelt like 100.0, which JSON.stringify would shorten.
  const body =
    `{"product_code":${JSON.stringify(product_code)},"transaction_uuid":${JSON.stringify(transaction_uuid)},` +
    `"total_amount":${spellAmount(paisa)},"status":"${status}","ref_id":${JSON.stringify(reference)}}`;
  return c.body(body, 200, { "Content-Type": "application/json" });
});

export const esewaSimulator: Simulator<Account> = {
  account: async () => OPEN_ACCOUNT,
  fetch: (request, host) => routes.fetch(request, host),
  statement,
  decideHold: ({ store }, { id }, decision) => decideHeld(script, store, id, decision),
  reverse: (host, { id }, extent) =>
    pressButton(host, id, extent === "full" ? script.actions.refund : script.actions.refund_part),
};
