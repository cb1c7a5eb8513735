import { paymentChanged, paymentSucceeding } from "@/server/money/payments/topics";
import { fanOut } from "@/server/notices/webhooks/fan-out";
import { eventRecorded } from "@/server/platform/events/record";
import type { Subscriber } from "@/server/platform/events/topics";
import { clearFigures, countChange, countLateReturn } from "@/server/reports/overview/figures";
import { shopperReturned } from "@/server/selling/checkout/receive-return";
import { checkStock } from "@/server/selling/links/stock";
import { sandboxReset } from "@/server/testmode/sandbox/reset";

/** Who hears of what. Each runs inside the transaction that makes the change, in this order. */
export const SUBSCRIBERS: Subscriber[] = [
  paymentSucceeding.subscribe(checkStock),
  paymentChanged.subscribe(countChange),
  shopperReturned.subscribe(countLateReturn),
  sandboxReset.subscribe(clearFigures),
  eventRecorded.subscribe(fanOut),
];
