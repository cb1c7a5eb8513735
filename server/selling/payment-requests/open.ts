import { sql } from "kysely";
import { MINUTE } from "@/lib/dates";
import { AppError, invalid } from "@/lib/errors";
import { checkoutPath } from "@/lib/paths";
import { assertModeIsServed } from "@/server/accounts/keys/authenticate";
import { createPayment } from "@/server/money/payments/create";
import type { ApiAnswer } from "@/server/platform/api/answer";
import { applyUsage, type Exchange } from "@/server/platform/api/exchange";
import { hashOfInput } from "@/server/platform/api/idempotency";
import { owner, selectOwn } from "@/server/platform/db/scoped";
import { countShopper, shopperOf } from "@/server/platform/http/shopper-limit";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { type Claims, findSigner, verifyToken } from "./token";

const REQUEST_LIMIT = { bucket: "pay-request", perBrowser: 60, perIp: 300, windowMs: MINUTE };

function paymentIdFor(tenant: Tenant, { jti, payment }: Claims): Promise<string> {
  const requestHash = hashOfInput(payment);
  return inTransaction(tenant, async (tx) => {
    // There is no row to lock yet. A second opening waits here, and then finds the first one's payment.
    await sql`select pg_advisory_xact_lock(hashtextextended(${`jti ${tx.merchantId} ${jti}`}, 0))`.execute(tx.db);
    const first = await selectOwn(tx, "private.signed_payments")
      .select(["payment_id", "request_hash"])
      .where("jti", "=", jti)
      .executeTakeFirst();
    if (first?.request_hash === requestHash) return first.payment_id;
    if (first) throw new AppError("signature_replayed", "Replayed: this jti was already used for a different payment.");

    const { id } = await createPayment(tx, payment);
    await tx.db
      .insertInto("private.signed_payments")
      .values({ ...owner(tx), jti, request_hash: requestHash, payment_id: id })
      .execute();
    return id;
  });
}

/** Turns a shop's signed link into a payment, and sends the shopper to its checkout. */
export async function openPaymentRequest(exchange: Exchange): Promise<ApiAnswer> {
  const { app, request, url } = exchange;
  exchange.route = "/pay/request";
  applyUsage(exchange, await countShopper({ app, db: app.db }, shopperOf(request.headers), REQUEST_LIMIT));
  const token = url.searchParams.get("token")?.trim();
  if (!token) throw invalid("token", "token is required.");
  const signer = await findSigner(app, token);
  const { tenant, key } = signer;
  exchange.owner = { merchantId: tenant.merchantId, mode: tenant.mode, keyId: key.id };
  assertModeIsServed(tenant);
  const paymentId = await paymentIdFor(tenant, await verifyToken(signer, token));
  return { status: 303, body: "", headers: { Location: app.settings.url + checkoutPath(paymentId) } };
}
