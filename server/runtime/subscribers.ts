import { credentialsSaved } from "@/server/accounts/credentials/save";
import { resumePolls } from "@/server/money/payments/poll";
import { paymentChanged, paymentSucceeding } from "@/server/money/payments/topics";
import { fanOut } from "@/server/notices/webhooks/fan-out";
import { eventRecorded } from "@/server/platform/events/record";
import type { Subscriber } from "@/server/platform/events/topics";
import { clearFigures, countChange } from "@/server/reports/overview/figures";
import { checkStock } from "@/server/selling/links/stock";
import { sandboxReset } from "@/server/testmode/sandbox/reset";

/** Who hears of what. Each runs inside the transaction that makes the change, in this order. */
export const SUBSCRIBERS: Subscriber[] = [
  credentialsSaved.subscribe(resumePolls),
  paymentSucceeding.subscribe(checkStock),
  paymentChanged.subscribe(countChange),
  sandboxReset.subscribe(clearFigures),
  eventRecorded.subscribe(fanOut),
];
