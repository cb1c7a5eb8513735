import { AppError } from "@/lib/errors";
import type { Payment } from "@/lib/schemas/payment";
import type { SandboxPayInput } from "@/lib/schemas/sandbox";
import { getPayment, loadPayment } from "@/server/money/payments/queries";
import { checkAttempt } from "@/server/money/payments/settle";
import { startAttempt } from "@/server/money/payments/start-attempt";
import type { AttemptRow } from "@/server/money/state/rows";
import { assertPayable } from "@/server/money/state/status";
import type { Tenant } from "@/server/platform/tenant";
import { sandbox } from "@/server/providers/sandbox/adapter";
import { simulatorHost } from "@/server/providers/simulator-host";

/** The page that the shopper is still on, if its status is the one wanted. */
async function attemptStillAt(tenant: Tenant, paymentId: string, word: string): Promise<AttemptRow | undefined> {
  const { payment, attempts } = await loadPayment(tenant, paymentId);
  assertPayable(payment, tenant.now());
  const last = attempts.at(-1);
  if (last?.provider !== sandbox.name || last.status !== "pending") return undefined;
  return (await checkAttempt(tenant, last, "return")).answer.word === word ? last : undefined;
}

async function newAttempt(tenant: Tenant, paymentId: string): Promise<AttemptRow> {
  const { id } = await startAttempt(tenant, paymentId, sandbox.name);
  const attempt = (await loadPayment(tenant, paymentId)).attempts.find((row) => row.id === id);
  if (!attempt) throw new AppError("not_found", "The sandbox was reset in the middle of this payment.");
  return attempt;
}

/** Does at the sandbox provider what a shopper's browser would, then comes back as a shopper does. */
export async function payAsShopper(tenant: Tenant, paymentId: string, input: SandboxPayInput): Promise<Payment> {
  const { three_d_secure, amount, ...instrument } = input;
  const answersOnly = three_d_secure !== undefined && instrument.card === undefined;
  const resumed = await attemptStillAt(tenant, paymentId, answersOnly ? "CHALLENGE" : "OPEN");
  if (answersOnly && !resumed) {
    throw new AppError("invalid_request", "This payment is not at a 3-D Secure page. Send a card too.", {
      param: "three_d_secure",
    });
  }
  const attempt = resumed ?? (await newAttempt(tenant, paymentId));

  const host = simulatorHost(tenant, sandbox.name);
  const page = `http://simulator/pay/${attempt.id}`;
  const submit = async (fields: Record<string, string>): Promise<Response> =>
    sandbox.simulator.fetch(new Request(page, { method: "POST", body: new URLSearchParams(fields) }), host);

  let response = answersOnly ? null : await submit({ action: "pay", amount: String(amount ?? ""), ...instrument });
  const isChallenged = response === null || response.headers.get("location")?.startsWith(host.baseUrl);
  if (three_d_secure && isChallenged) response = await submit({ action: three_d_secure });

  if (response?.status === 502)
    throw new AppError("provider_error", "The provider answered 502. Nothing was paid; try again.");
  if (response?.status === 504) {
    throw new AppError(
      "provider_timeout",
      "The provider timed out. The payment stays pending until a poll learns its fate.",
    );
  }
  await checkAttempt(tenant, attempt, "return");
  return getPayment(tenant, paymentId);
}
