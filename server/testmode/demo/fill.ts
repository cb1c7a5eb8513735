import { after, DAY, HOUR, MINUTE, SECOND } from "@/lib/dates";
import { paisa } from "@/lib/money";
import type { PaymentLink } from "@/lib/schemas/link";
import type { Payment } from "@/lib/schemas/payment";
import { changePayment } from "@/server/money/payments/change";
import { createPayment } from "@/server/money/payments/create";
import { pollTask } from "@/server/money/payments/poll";
import { completeRefund } from "@/server/money/refunds/by-hand";
import { createRefund } from "@/server/money/refunds/create";
import type { App } from "@/server/platform/app";
import { updateOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { receiveReturn } from "@/server/selling/checkout/receive-return";
import { createLink } from "@/server/selling/links/manage";
import { readOrder } from "@/server/selling/links/read-order";
import { setFulfillment } from "@/server/selling/orders/fulfill";
import { type Scene, sampleMonth } from "./script";
import { SAMPLE_LINK } from "./shop";
import { goToProvider, onStage, type Stage } from "./stage";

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

async function play(stage: Stage, link: PaymentLink, scene: Scene): Promise<void> {
  const { tenant, post } = stage;
  const { provider, plot, at, order } = scene;
  const wait = (ms: number): void => stage.setClock(after(tenant.now(), ms));
  stage.setClock(at);
  const { id } = await open(tenant, link, scene);
  const attemptIds: string[] = [];
  const openPage = async (): Promise<string> => {
    const { attemptId, page } = await goToProvider(stage, id, provider);
    attemptIds.push(attemptId);
    return page;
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

  const page = plot === "never_comes" ? "" : await openPage();
  const secondTab = plot === "pays_twice" ? await openPage() : "";
  if (plot === "cancels" || plot === "retries") await press(page, "cancel");
  if (plot === "retries") await press(await openPage(), "pay");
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
  await updateOwn(tenant, "payments", { id })
    .set({ expires_at: after(at, HOUR) })
    .execute();
  await pollAfter(HOUR);
  await changePayment(tenant, id, { type: "expire" });
  if (order) await setFulfillment(tenant, id, order.fulfillment);
}

/**
 * Fills a merchant's test mode with a month of payments, and answers how many. Each really goes through a simulator
 * and `changePayment`, on a clock set back, so the figures, stories and events are those of real use.
 */
export function fillWithSamples(app: App, merchantId: string): Promise<number> {
  return onStage(app, merchantId, async (stage) => {
    const scenes = sampleMonth(stage.now);
    stage.setClock(after(stage.now, -30 * DAY));
    const link = await createLink(stage.tenant, SAMPLE_LINK);
    for (const scene of scenes) await play(stage, link, scene);
    return scenes.length;
  });
}
