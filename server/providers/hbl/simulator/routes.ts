import { randomInt } from "node:crypto";
import { type Context, Hono } from "hono";
import { z } from "zod";
import { DAY } from "@/lib/dates";
import type { Simulator, SimulatorHost } from "@/server/providers/simulator";
import { bookingKey, decideHeld, findBooking, playPage, pressButton } from "@/server/providers/simulator-script";
import { listTakings, plainStatement, type Taking } from "@/server/providers/simulator-statement";
import { type Account, type credentialsOf, openAccount } from "./accounts";
import { seal, unseal } from "./envelope";
import { type Booking, script } from "./script";

type Call = Context<{ Bindings: SimulatorHost }>;

const KEY_IDS = ["7664a2ed0dee4879bdfca0e8ce1ac313", "19f84b5655f04e25a99b09f1ee2fac78"];
const url = z.string().regex(/^https?:\/\/[!-~]+$/);

const order = z
  .object({
    officeId: z.string(),
    orderNo: z.string().regex(/^\w{1,40}$/),
    productDescription: z.string().min(1).max(50),
    transactionAmount: z.object({
      amountText: z.string().regex(/^\d{12}$/),
      currencyCode: z.literal("NPR"),
      amount: z.number(),
    }),
    notificationURLs: z.object({ confirmationURL: url, failedURL: url, cancellationURL: url, backendURL: url }),
  })
  .refine(({ transactionAmount: { amount, amountText } }) => Math.round(amount * 100) === Number(amountText));

const search = z.object({
  advSearchParams: z.object({ officeId: z.array(z.string()), orderNo: z.tuple([z.string()]) }),
});

const refused = (ResponseDescription: string): object => ({
  Data: null,
  ApiResponse: { ResponseCode: "PC-B050002", ResponseDescription },
});

/** Opens a call, and seals what `work` answers. A call that does not open is refused in plain text. */
async function answer(c: Call, work: (request: unknown, account: Account) => Promise<object>): Promise<Response> {
  const account = await c.env.store.get<Account>(`account:${c.req.header("CompanyApiKey")}`);
  if (!account) return c.text("Unauthorized", 401);
  const { api_key, keys } = account;
  const { keyId, claims } = unseal(await c.req.text(), keys.pacoEncryption.privateKey, keys.signing.publicKey) ?? {};
  const isOurs = claims?.iss === api_key && claims.CompanyApiKey === api_key && claims.aud === "PacoAudience";
  if (!isOurs || !KEY_IDS.includes(String(keyId)) || !(Number(claims.exp) - Number(claims.iat) <= 300))
    return c.text("Invalid token", 400);
  const response = await work(claims.request, account);
  if (response instanceof Response) return response;
  const sealed = seal(
    { response, iss: "PacoIssuer", aud: api_key },
    keys.pacoSigning.privateKey,
    keys.encryption.publicKey,
  );
  return c.body(sealed, 200, { "Content-Type": "application/jose" });
}

const routes = new Hono<{ Bindings: SimulatorHost }>({ strict: false });

routes.on(["GET", "POST"], "/pay", (c) => playPage(script, c.req.query("id") ?? "", c.req.raw, c.env));

routes.post("/api/1.0/Payment/prePaymentUi", (c) =>
  answer(c, async (request, account) => {
    const { data } = order.safeParse(request);
    if (!data) return refused("Invalid request");
    if (data.officeId !== account.office_id) return refused("Invalid office ID");
    const booking: Booking = {
      orderNo: data.orderNo,
      payee: account.office_id,
      description: data.productDescription,
      paisa: Number(data.transactionAmount.amountText),
      invoiceNo: String(randomInt(100_000_000, 1_000_000_000)),
      urls: data.notificationURLs,
      status: "PCPS",
      lapse: { at: c.env.now().getTime() + DAY, to: "E" },
    };
    if (!(await c.env.store.add(bookingKey(booking.orderNo), booking))) return refused("Duplicate order number");
    // The keys' cases are mixed, and a good reply has the code for "pending".
    const Data = { paymentPage: { paymentPageURL: script.pageUrl(booking, c.env) } };
    return { Data, ApiResponse: { ResponseCode: "PC-B050001", ResponseDescription: "Payment is pending" } };
  }),
);

function rowOf({ orderNo, invoiceNo, paisa, took, status, detour }: Booking): object {
  const isRefund = status === "RP" || status === "RF";
  const letter = isRefund ? "R" : status === "underpaid" ? "A" : status;
  const amount = took ?? paisa - (status === "underpaid" ? 100 : 0);
  return {
    OrderNo: orderNo,
    InvoiceNo2C2P: invoiceNo,
    PaymentStatusInfo: { PaymentStatus: detour?.says === "P" ? "P" : letter, PaymentStep: isRefund ? status : "PA" },
    TransactionAmount: { AmountText: String(amount).padStart(12, "0"), CurrencyCode: "NPR", DecimalPlaces: 2 },
    CreditCardDetails: { CardNumber: "411111XXXXXX1111" },
  };
}

routes.post("/api/1.0/Inquiry/transactionList", (c) =>
  answer(c, async (request, account) => {
    const asked = search.safeParse(request).data?.advSearchParams;
    if (!asked) return refused("Invalid request");
    const booking = await findBooking<Booking>(c.env, asked.orderNo[0]);
    const detour = booking?.detour?.says;
    if (detour === "outage") return c.html("<h1>503 Service Temporarily Unavailable</h1>", 503);
    const isListed =
      booking?.payee === account.office_id && asked.officeId.includes(booking.payee) && detour !== "no_row";
    const Data = isListed ? [rowOf(detour === "other_rows" ? { ...booking, orderNo: "OTHER" } : booking)] : [];
    return { Data, ApiResponse: { ResponseCode: "PC-B050000", ResponseDescription: "Success" } };
  }),
);

function takingsOf({ status, invoiceNo, orderNo, paisa, took }: Booking): Taking[] {
  if (!["A", "S", "RP", "RF", "underpaid"].includes(status)) return [];
  return [{ reference: invoiceNo, order: orderNo, paisa: took ?? paisa - (status === "underpaid" ? 100 : 0) }];
}

export const hblSimulator: Simulator<ReturnType<typeof credentialsOf>> = {
  account: openAccount,
  fetch: (request, host) => routes.fetch(request, host),
  statement: async (host) => plainStatement(await listTakings(host, takingsOf)),
  decideHold: ({ store }, { id }, decision) => decideHeld(script, store, id, decision),
  reverse: async (host, { id }, extent) => extent === "full" && pressButton(host, id, script.actions.refund),
};
