import { Hono } from "hono";
import type { Simulator, SimulatorHost } from "@/server/providers/simulator";
import { badGateway, tabClosed, timedOut } from "@/server/providers/simulator-page";
import { apply, findAction } from "./actions";
import { type Booking, book, bookingKey, currentStatus } from "./booking";
import { bookingPage, unknownBookingPage } from "./pages";
import { type Account, findAccount, OPEN_ACCOUNT, readAmount, returnData, spellAmount } from "./wire";

const UNAVAILABLE = { code: 0, error_message: "Service is currently unavailable" };

const routes = new Hono<{ Bindings: SimulatorHost }>({ strict: false });

function pageAddress(host: SimulatorHost, booking: Booking): string {
  return `${host.baseUrl}/epay?bookingId=${encodeURIComponent(btoa(booking.uuid))}`;
}

routes.post("/api/epay/main/v2/form", async (c) => {
  if (!c.req.header("content-type")?.startsWith("application/x-www-form-urlencoded")) return c.json(UNAVAILABLE, 409);
  const result = await book(new URLSearchParams(await c.req.text()), c.env.ledger, c.env.now());
  return "refusal" in result ? c.json(result.refusal, 400) : c.redirect(pageAddress(c.env, result.booking));
});

routes.on(["GET", "POST"], "/epay", async (c) => {
  const { ledger, now } = c.env;
  const key = bookingKey(Buffer.from(c.req.query("bookingId") ?? "", "base64").toString());
  const booking = await ledger.get<Booking>(key);
  const account = booking && (await findAccount(ledger, booking.productCode));
  if (!booking || !account) return c.html(unknownBookingPage(), 404);

  const status = currentStatus(booking, now());
  const asked = new URLSearchParams(await c.req.text()).get("action") ?? "";
  const action = findAction(asked, booking);
  if (!action?.from.includes(status)) return c.html(bookingPage(booking, status), asked ? 409 : 200);

  const changed = apply(booking, action, now());
  await ledger.put(key, changed);
  if (action.exit === "tab_closed") return c.html(tabClosed("eSewa"));
  if (action.exit === "bad_gateway") return badGateway("eSewa", pageAddress(c.env, booking));
  if (action.exit === "timeout") return timedOut("eSewa", c.env, booking.failureUrl);
  if (action.exit === "stay") return c.redirect(pageAddress(c.env, booking), 303);
  if (action.exit === "failure") return c.redirect(booking.failureUrl);
  const data = returnData({ ...changed, code: changed.code ?? "" }, account, action.exit === "success_with_commas");
  // Added blindly, even after another "?".
  return c.redirect(`${booking.successUrl}?data=${data}`);
});

routes.get("/api/epay/transaction/status", async (c) => {
  const { product_code, total_amount = "", transaction_uuid = "" } = c.req.query();
  const paisa = readAmount(total_amount);
  if (!product_code || Number.isNaN(paisa)) {
    return c.json({ title: "Bad Request", status: 400 }, 400, { "Content-Type": "application/problem+json" });
  }
  const now = c.env.now();
  const stored = await c.env.ledger.get<Booking>(bookingKey(transaction_uuid));
  const booking = stored?.productCode === product_code && stored.paisa === paisa ? stored : undefined;
  const detour = booking?.detour && now.getTime() < booking.detour.until ? booking.detour.says : undefined;
  if (detour === "OUTAGE_200" || detour === "OUTAGE_503")
    return c.json(UNAVAILABLE, detour === "OUTAGE_200" ? 200 : 503);

  const status = detour ?? (booking ? currentStatus(booking, now) : "NOT_FOUND");
  const reference = detour ? null : (booking?.code ?? null);
  // Written by hand, because the amount is a number spelt like 100.0, which JSON.stringify would shorten.
  const body =
    `{"product_code":${JSON.stringify(product_code)},"transaction_uuid":${JSON.stringify(transaction_uuid)},` +
    `"total_amount":${spellAmount(paisa)},"status":"${status}","ref_id":${JSON.stringify(reference)}}`;
  return c.body(body, 200, { "Content-Type": "application/json" });
});

export const esewaSimulator: Simulator<Account> = {
  account: async () => OPEN_ACCOUNT,
  fetch: (request, host) => routes.fetch(request, host),
  async decideHold({ ledger }, attempt, decision) {
    const booking = await ledger.get<Booking>(bookingKey(attempt.id));
    if (booking?.status !== "AMBIGUOUS") return false;
    await ledger.put(bookingKey(attempt.id), { ...booking, status: decision === "release" ? "COMPLETE" : "CANCELED" });
    return true;
  },
};
