import { Hono } from "hono";
import type { Simulator, SimulatorHost } from "@/server/providers/simulator";
import { fieldsOf, hasLogin } from "@/server/providers/simulator-request";
import { decideHeld, findBooking, playPage } from "@/server/providers/simulator-script";
import { type Account, amountsOf, type Booking, book, findAccount, mac, OPEN_ACCOUNT, PAYER } from "./booking";
import { script } from "./script";
import { statement } from "./statement";

const WORDS: Record<Booking["status"], string> = {
  pending: "pending",
  success: "success",
  underpaid: "success",
  failed: "failed",
  canceled: "failed",
  lapsed: "failed",
};

const routes = new Hono<{ Bindings: SimulatorHost }>({ strict: false });

routes.on(["GET", "POST"], "/api/merchantRequest", async (c) => {
  const result = await book(new URLSearchParams((await c.req.text()) || new URL(c.req.url).search), c.env);
  return "booking" in result ? c.redirect(script.pageUrl(result.booking, c.env), 303) : c.json(result, 409);
});

routes.on(["GET", "POST"], "/pay", (c) => playPage(script, c.req.query("prn") ?? "", c.req.raw, c.env));

function isSignedIn(request: Request, body: string, account: Account): boolean {
  const { username, password } = account;
  const message = `${username},${password},POST,application/json,/merchant/merchantDetailsForThirdParty/txnVerification,${body}`;
  return hasLogin(request, account) && request.headers.get("auth")?.toUpperCase() === mac(message, account);
}

routes.post("/api/merchant/merchantDetailsForThirdParty/txnVerification", async (c) => {
  const body = await c.req.text();
  const { prn, merchantCode, amount } = fieldsOf(body);
  const account = await findAccount(c.env.store, String(merchantCode));
  if (!account || !isSignedIn(c.req.raw, body, account))
    return c.json({ errorCode: 401, message: "cannot access this resource" }, 401);

  const booking = await findBooking<Booking>(c.env, String(prn));
  if (booking?.payee !== account.merchant_code || Number(booking.amount) !== Number(amount))
    return c.json({ prn, merchantCode, paymentStatus: "failed" });
  const status = booking.detour?.says ?? booking.status;
  if (status === "outage") return c.html("<h1>503 Service Temporarily Unavailable</h1>", 503);
  if (status === "error") return c.json({ errorCode: 404, message: "Transaction not found" }, 404);

  const wasTried = status === "failed" || WORDS[status] === "success";
  const { requested, paid } = amountsOf(booking);
  return c.json({
    prn,
    merchantCode,
    paymentStatus: WORDS[status],
    fonepayTraceId: wasTried ? booking.traceId : null,
    requestedAmount: requested,
    totalTransactionAmount: WORDS[status] === "success" ? paid : null,
    transactionDate: wasTried ? c.env.now().toISOString().slice(0, 10) : null,
    initiator: wasTried ? PAYER : null,
  });
});

export const fonepaySimulator: Simulator<Account> = {
  account: async () => OPEN_ACCOUNT,
  fetch: (request, host) => routes.fetch(request, host),
  statement,
  decideHold: ({ store }, { id }, decision) => decideHeld(script, store, id, decision),
};
