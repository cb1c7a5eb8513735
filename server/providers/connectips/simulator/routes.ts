import { Hono } from "hono";
import type { Simulator, SimulatorHost } from "@/server/providers/simulator";
import { fieldsOf } from "@/server/providers/simulator-request";
import { decideHeld, findBooking, playPage, pressButton } from "@/server/providers/simulator-script";
import { listTakings, plainStatement, type Taking } from "@/server/providers/simulator-statement";
import { findAccount, isSignedBy, type Login, openAccount } from "./accounts";
import { type Booking, book } from "./booking";
import { errorPage, script } from "./script";

const SUCCESS = { status: "SUCCESS", statusDesc: "TRANSACTION SUCCESSFUL" };
const FAILED = { status: "FAILED", statusDesc: "TRANSACTION UNSUCCESSFUL" };
const WORDS: Record<Booking["status"], typeof SUCCESS> = {
  SUCCESS,
  UNCREDITED: SUCCESS,
  FAILED,
  DEBITED: FAILED,
  "NOT FOUND": { status: "ERROR", statusDesc: "TRANSACTION NOT FOUND" },
  INCOMPLETE: { status: "ERROR", statusDesc: "TRANSACTION INCOMPLETE" },
};
/** In paisa, and made up. */
const CHARGE = 200;

const routes = new Hono<{ Bindings: SimulatorHost }>({ strict: false });

routes.post("/connectipswebgw/loginpage", async (c) => {
  const result = await book(new URLSearchParams(await c.req.text()), c.env);
  return "booking" in result
    ? c.redirect(script.pageUrl(result.booking, c.env))
    : errorPage(result.status, result.message);
});

routes.on(["GET", "POST"], "/connectipswebgw/payment", (c) =>
  playPage(script, c.req.query("id") ?? "", c.req.raw, c.env),
);

/** The keys that only `gettxndetail` has. They are all there, as null, for a transaction that never was. */
function detailOf(made: Booking | undefined): Record<string, unknown> {
  const credit = made?.status === "SUCCESS" ? (made.creditStatus ?? "000") : "114";
  return {
    referenceId: made?.txnId ?? null,
    txnAmt: made?.took ?? made?.paisa ?? null,
    token: null,
    debitBankCode: made ? "2501" : null,
    txnId: made?.serial ?? null,
    batchId: made ? 700_000_000 + made.serial : null,
    txnDate: made?.bookedAt ?? null,
    txnCrncy: null,
    chargeAmt: made ? CHARGE : null,
    chargeLiability: made ? (made.merchantPaysCharge ? "MN" : "CG") : null,
    remarks: made?.remarks ?? null,
    particulars: made?.particulars ?? null,
    creditStatus: made && made.status !== "FAILED" ? credit : null,
  };
}

routes.on(
  "POST",
  ["/connectipswebws/api/creditor/validatetxn", "/connectipswebws/api/creditor/gettxndetail"],
  async (c) => {
    const login = Buffer.from(c.req.header("authorization")?.replace(/^Basic /, "") ?? "", "base64").toString();
    const account = await findAccount(c.env.store, login.split(":")[0] ?? "");
    if (!account || login !== `${account.app_id}:${account.password}`)
      return c.text("HTTP Status 401 : Bad credentials", 401);

    const { merchantId, appId, referenceId, txnAmt, token } = fieldsOf(await c.req.text());
    const message = `MERCHANTID=${account.merchant_id},APPID=${account.app_id},REFERENCEID=${referenceId},TXNAMT=${txnAmt}`;
    const isOwn = merchantId === Number(account.merchant_id) && appId === account.app_id;
    if (!isOwn || !isSignedBy(account, message, String(token)))
      return c.json({ status: 400, error: "Bad Request" }, 400);

    const stored = await findBooking<Booking>(c.env, String(referenceId));
    const booking = stored?.payee === account.app_id && stored.paisa === Number(txnAmt) ? stored : undefined;
    const isValidation = c.req.path.endsWith("validatetxn");
    const detour = booking?.detour?.says;
    if (detour === "outage" || (detour === "detail_outage" && !isValidation))
      return c.html("<h1>503 Service Temporarily Unavailable</h1>", 503);
    const words = WORDS[detour === "INCOMPLETE" ? detour : (booking?.status ?? "NOT FOUND")];
    if (isValidation) return c.json({ merchantId, appId, referenceId, txnAmt: String(txnAmt), token: null, ...words });

    const made = words.status === "ERROR" ? undefined : booking;
    const detail = JSON.stringify({
      ...words,
      merchantId,
      appId,
      refId: made?.refId ?? referenceId,
      ...detailOf(made),
    });
    // Here the amounts are numbers with decimals, though still paisa.
    return c.body(detail.replace(/"(txnAmt|chargeAmt)":\d+/g, "$&.00"), 200, { "Content-Type": "application/json" });
  },
);

function takingsOf({ status, serial, txnId, paisa, took, merchantPaysCharge }: Booking): Taking[] {
  if (status !== "SUCCESS") return [];
  return [{ reference: String(serial), order: txnId, paisa: took ?? paisa, fee: merchantPaysCharge ? CHARGE : 0 }];
}

export const connectipsSimulator: Simulator<Login & { private_key: string }> = {
  account: openAccount,
  fetch: (request, host) => routes.fetch(request, host),
  statement: async (host) => plainStatement(await listTakings(host, takingsOf)),
  decideHold: ({ store }, { id }, decision) => decideHeld(script, store, id, decision),
  reverse: (host, { id }, extent) => pressButton(host, id, extent === "full" ? script.actions.reverse : undefined),
};
