import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import { after, DAY, HOUR, MINUTE, SECOND } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { paisa } from "@/lib/money";
import type { PaymentLink } from "@/lib/schemas/link";
import type { Payment } from "@/lib/schemas/payment";
import { listCredentials } from "@/server/accounts/credentials/queries";
import { changePayment } from "@/server/money/payments/change";
import { createPayment } from "@/server/money/payments/create";
import { pollTask } from "@/server/money/payments/poll";
import { startAttempt } from "@/server/money/payments/start-attempt";
import { completeRefund } from "@/server/money/refunds/by-hand";
import { createRefund } from "@/server/money/refunds/create";
import type { App } from "@/server/platform/app";
import { updateOwn } from "@/server/platform/db/scoped";
import { COMMAND_LINE, loadTenant, type Tenant } from "@/server/platform/tenant";
import { serveSimulator } from "@/server/providers/simulator-host";
import { receiveReturn } from "@/server/selling/checkout/receive-return";
import { createLink } from "@/server/selling/links/manage";
import { readOrder } from "@/server/selling/links/read-order";
import { setFulfillment } from "@/server/selling/orders/fulfill";
import { type Scene, sampleMonth } from "./script";
import { SAMPLE_LINK } from "./shop";

/** Keeps a running worker, whose clock is not ours, from expiring a payment while it is being played. */
const WHILE_PLAYING_SECONDS = (60 * DAY) / SECOND;

function open(tenant: Tenant, link: PaymentLink, { input, order }: Scene): Promise<Payment> {
  const expires_in = WHILE_PLAYING_SECONDS;
  if (!order) return createPayment(tenant, { ...input, expires_in });
  const form = new FormData();
  for (const [name, value] of Object.entries({ ...input.customer, ...order.choices })) form.set(name, value ?? "");
  const read = readOrder(link, form);
  if ("wrong" in read) throw new Error(`A sample order has the wrong ${read.wrong.join(" and ")}.`);
  const metadata = { ...read.input.metadata, ...input.metadata };
  return createPayment(tenant, { ...read.input, metadata, expires_in }, read.fromLink);
}

async function play(tenant: Tenant, wait: (ms: number) => void, link: PaymentLink, scene: Scene): Promise<void> {
  const { provider, plot, at, order } = scene;
  const post = async (url: string, fields: Record<string, string>): Promise<string> => {
    const request = new Request(url, { method: "POST", body: new URLSearchParams(fields) });
    return (await serveSimulator(tenant.app, request)).headers.get("location") ?? "";
  };
  const { id } = await open(tenant, link, scene);
  const attemptIds: string[] = [];
  const goToProvider = async (): Promise<string> => {
    const { id: attemptId, next_action } = await startAttempt(tenant, id, provider);
    attemptIds.push(attemptId);
    if (next_action.type === "qr") throw new Error("The sample shoppers scan no codes.");
    return next_action.type === "redirect" ? next_action.url : post(next_action.url, next_action.fields);
  };
  const press = async (page: string, action: string): Promise<void> => {
    wait(40 * SECOND);
    const back = await post(page, { action });
    if (back) await receiveReturn(tenant.app, new URL(back));
  };
  const pollAfter = async (ms: number): Promise<void> => {
    wait(ms);
    for (const attemptId of attemptIds) await pollTask.run(tenant, attemptId);
  };

  const page = plot === "never_comes" ? "" : await goToProvider();
  const secondTab = plot === "pays_twice" ? await goToProvider() : "";
  if (plot === "cancels" || plot === "retries") await press(page, "cancel");
  if (plot === "retries") await press(await goToProvider(), "pay");
  if (plot === "held") await press(page, "ambiguous");
  if (plot === "pays_late") await changePayment(tenant, id, { type: "cancel" });
  if (plot === "closes_tab" || plot === "pays_late") await press(page, "pay_no_return");
  if (["pays", "refunded", "refund_open", "pays_twice"].includes(plot)) await press(page, "pay");
  if (secondTab) await press(secondTab, "pay");
  await pollAfter(20 * SECOND);

  if (plot === "refunded" || plot === "refund_open") {
    wait(30 * MINUTE);
    const refund = await createRefund(tenant, {
      payment_id: id,
      amount: plot === "refunded" ? null : paisa(20_000),
      reason: "Arrived damaged",
    });
    if (plot === "refunded") await completeRefund(tenant, refund.id, "Bank transfer 4471");
  }
  await updateOwn(tenant, "payments")
    .set({ expires_at: after(at, HOUR) })
    .where("id", "=", id)
    .execute();
  await pollAfter(HOUR);
  await changePayment(tenant, id, { type: "expire" });
  if (order) await setFulfillment(tenant, id, order.fulfillment);
}

/**
 * Fills a merchant's test mode with a month of payments, and answers how many. Each really goes through a simulator
 * and `changePayment`, on a clock set back, so the figures, stories and events are those of real use.
 */
export async function fillWithSamples(realApp: App, merchantId: string): Promise<number> {
  const scope = { merchantId, mode: "test" } as const;
  const real = await loadTenant(realApp, scope);
  if (!realApp.settings.modes.includes("test"))
    throw new AppError("invalid_request", "This installation does not serve test mode.");
  const [saved] = await listCredentials(real);
  if (saved) {
    throw new AppError(
      "invalid_request",
      `Test mode uses ${saved.provider}'s own test server. Under Providers, choose "Use the simulator" first.`,
    );
  }

  let time = 0;
  const app: App = { ...realApp, clock: { now: () => new Date(time - real.clockOffsetMs) } };
  // The simulators must keep the same clock, so they get a server of their own.
  await using simulators = serve({
    hostname: "127.0.0.1",
    port: 0,
    overrideGlobalObjects: false,
    fetch: (request) => serveSimulator(app, request),
  });
  await once(simulators, "listening");
  app.settings = { ...app.settings, internalUrl: `http://127.0.0.1:${(simulators.address() as AddressInfo).port}` };

  const tenant = await loadTenant(app, scope, COMMAND_LINE);
  const wait = (ms: number): void => {
    time += ms;
  };
  const scenes = sampleMonth(real.now());
  time = after(real.now(), -30 * DAY).getTime();
  const link = await createLink(tenant, SAMPLE_LINK);
  for (const scene of scenes) {
    time = scene.at.getTime();
    await play(tenant, wait, link, scene);
  }
  return scenes.length;
}
