// NCHL's side of the wire, written apart from the adapter so that one mistake cannot pass on both sides.

import { verify } from "node:crypto";
import { Hono } from "hono";
import { randomText } from "@/lib/ids";
import type { Simulator, SimulatorHost } from "@/server/providers/simulator";
import { openKeyedAccount } from "@/server/providers/simulator-keys";
import { bookCode, dynamicCode, type EmvFields, serveBankApp } from "@/server/providers/simulator-qr";
import { fieldsOf, hasLogin, textOf } from "@/server/providers/simulator-request";
import { decideHeld, findBooking, pressButton } from "@/server/providers/simulator-script";
import { listTakings, plainStatement, type Taking } from "@/server/providers/simulator-statement";
import { type Booking, type Row, script } from "./script";

const OPEN_LOGIN = {
  acquirer_id: "00009901",
  merchant_id: "DEMO0000001",
  merchant_name: "Demo Pasal",
  merchant_category_code: "5411",
  username: "demo-user",
  password: "demo-pass",
};
/** In the store as `account:MERCHANT_ID`. */
type Account = typeof OPEN_LOGIN & { public_key: string };

/** The merchant that a call is from, or its refusal. */
async function admit(
  request: Request,
  fields: Record<string, unknown>,
  { store }: SimulatorHost,
): Promise<Account | Response> {
  const account = await store.get<Account>(`account:${textOf(fields.merchantId)}`);
  if (account && !hasLogin(request, account)) return new Response(null, { status: 401 });
  if (account && account.acquirer_id === fields.acquirerId) return account;
  return Response.json({ responses: [{ responseCode: "E010", responseMessage: "RECORD NOT FOUND" }] }, { status: 400 });
}

const routes = new Hono<{ Bindings: SimulatorHost }>({ strict: false });

routes.on(["GET", "POST"], ["/scan", "/pay"], (c) => serveBankApp(script, c.req.raw, c.env));

routes.post("/qr/generateQR", async (c) => {
  const fields = fieldsOf(await c.req.text());
  const account = await admit(c.req.raw, fields, c.env);
  if (account instanceof Response) return account;
  const field = (name: string): string => textOf(fields[name]);
  const fieldErrors = Object.entries({
    pointOfInitialization: /^12$/,
    transactionCurrency: /^524$/,
    transactionAmount: /^(?!0\.00)\d{1,10}\.\d\d$/,
    merchantName: /^[ -~]{1,25}$/,
    billNumber: /^[\w-]{1,25}$/,
    storeLabel: /^.{1,25}$/,
  }).flatMap(([name, rule]) => (rule.test(field(name)) ? [] : [{ field: name, message: "is not valid" }]));
  if (fieldErrors.length > 0) return c.json({ responseCode: "400", responseMessage: "Bad request", fieldErrors }, 400);
  const signed = [
    "acquirerId",
    "merchantId",
    "merchantCategoryCode",
    "transactionCurrency",
    "transactionAmount",
    "billNumber",
  ];
  const message = Buffer.from(`${signed.map(field).join(",")},${account.username}`);
  if (!verify("sha256", message, account.public_key, Buffer.from(field("token"), "base64")))
    return c.json({ responseCode: "E003", responseMessage: "INVALID TOKEN" }, 400);

  const [traceId, billNumber, payee] = [randomText(19).toUpperCase(), field("billNumber"), field("merchantName")];
  const paisa = Math.round(Number(field("transactionAmount")) * 100);
  const details: EmvFields = [
    ["01", billNumber],
    ["51", [["00", traceId]]],
  ];
  const payload = dynamicCode({
    account: ["29", [["00", `NCHL${account.acquirer_id}${account.merchant_id}`]]],
    payee,
    paisa,
    details,
  });
  const booking: Booking = {
    traceId,
    merchantId: account.merchant_id,
    billNumber,
    payee,
    paisa,
    status: "open",
    rows: [],
  };
  await bookCode(c.env, traceId, booking, payload);
  // The space is NCHL's own.
  return c.json({
    responseCode: "000",
    responseStatus: "SUCCESS",
    data: { qrString: `${payload} `, validationTraceId: traceId },
  });
});

function reportRow({ status, billNumber, payee }: Booking, { id, type, paisa, debit }: Row): object {
  const debitStatus = status === "bounced" ? "B002" : debit;
  return {
    nQrTxnId: id,
    tranType: type,
    amount: paisa / 100,
    interchangeFee: 0,
    transactionFee: 0,
    debitStatus,
    creditStatus: debitStatus !== "000" ? null : status === "stuck" ? "114" : "DEFER",
    merchantName: payee,
    merchantBillNo: billNumber,
    validationTraceId: null,
  };
}

routes.post("/nQR/v1/merchanttxnreport", async (c) => {
  const fields = fieldsOf(await c.req.text());
  const account = await admit(c.req.raw, fields, c.env);
  if (account instanceof Response) return account;
  const booking = await findBooking<Booking>(c.env, textOf(fields.validationTraceId));
  const detour = booking?.detour?.says;
  if (detour === "outage") return c.html("<h1>503 Service Temporarily Unavailable</h1>", 503);
  if (booking?.merchantId !== account.merchant_id || detour === "E010")
    return c.json({ responseCode: "E010", responseMessage: "RECORD NOT FOUND" });
  const responseBody = detour ? [] : booking.rows.map((row) => reportRow(booking, row));
  return c.json({ responseCode: "200", responseStatus: "SUCCESS", responseMessage: null, responseBody });
});

function takingsOf({ status, rows, billNumber }: Booking): Taking[] {
  if (status === "stuck" || status === "bounced") return [];
  return rows
    .filter(({ type, debit }) => type === "PMT" && debit === "000")
    .map(({ id, paisa }) => ({ reference: id, order: billNumber, paisa }));
}

export const nepalpaySimulator: Simulator<typeof OPEN_LOGIN & { private_key: string }> = {
  account: (store) => openKeyedAccount(store, OPEN_LOGIN.merchant_id, OPEN_LOGIN),
  fetch: (request, host) => routes.fetch(request, host),
  statement: async (host) => plainStatement(await listTakings(host, takingsOf)),
  decideHold: ({ store }, { handle }, decision) => decideHeld(script, store, handle ?? "", decision),
  reverse: (host, { handle }, extent) =>
    pressButton(host, handle ?? "", script.actions[extent === "full" ? "refund" : "refund_part"]),
};
