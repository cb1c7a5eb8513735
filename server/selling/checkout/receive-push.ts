import { MINUTE } from "@/lib/dates";
import { credentialsForAttempt } from "@/server/accounts/credentials/open";
import { logAttempt } from "@/server/money/payments/attempt-log";
import { changePayment } from "@/server/money/payments/change";
import type { App } from "@/server/platform/app";
import { countUse } from "@/server/platform/http/rate-limit";
import { inTransaction } from "@/server/platform/tenant";
import { findProvider } from "@/server/providers/registry";
import { findCheckoutByAttempt } from "./find";

/** Past this a push is refused, so that it can neither flood the provider nor fill the log. */
const MAX_PUSHES_PER_ATTEMPT = { max: 10, windowMs: 10 * MINUTE };

/**
 * A provider's server has posted to `/callbacks/{provider}/{attempt}/push`, or to the URL that it has registered.
 * Whatever it says, all that follows is that we ask. Null if the URL is not one for pushes.
 */
export async function receivePush(app: App, request: Request): Promise<Response | null> {
  const [, name = "", path = ""] = /^\/callbacks\/([^/]+)(.*?)\/?$/.exec(new URL(request.url).pathname) ?? [];
  const provider = findProvider(name);
  const { registered, acknowledge } = provider?.push ?? {};
  const idInPath = /^\/(\w+)\/push$/.exec(path)?.[1];
  if (!provider?.push || (!idInPath && path !== registered?.path)) return null;

  const body = await request.text();
  const attemptId = idInPath ?? registered?.attemptIdIn(body) ?? "";
  const checkout = await findCheckoutByAttempt(app, name, attemptId);
  const attempt = checkout?.attempts.find(({ id }) => id === attemptId);
  if (!checkout || !attempt) return new Response("No such attempt.", { status: 404 });
  const { tenant } = checkout;
  const { exceeded } = await countUse(tenant, { bucket: `pushes:${attemptId}`, ...MAX_PUSHES_PER_ATTEMPT });
  if (exceeded) return new Response("Too many requests.", { status: 429 });
  await inTransaction(tenant, async (tx) => {
    await changePayment(tx, attempt.payment_id, { type: "ask_again", attemptId });
    await logAttempt(tx, attemptId, { kind: "push", source: "return", outcome: "received" });
  });

  const current = acknowledge && (await credentialsForAttempt(tenant, provider, attempt)).at(-1);
  return Response.json(current ? acknowledge(current.credentials, attemptId, body, app.clock.now()) : {});
}
