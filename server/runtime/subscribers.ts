import { credentialsRefused } from "@/server/accounts/credentials/refusals";
import { credentialsSaved } from "@/server/accounts/credentials/save";
import { invitationAddressed } from "@/server/accounts/team/invitations";
import { ownerLost } from "@/server/accounts/team/members";
import { resumePolls } from "@/server/money/payments/poll";
import { paymentChanged, paymentSucceeding } from "@/server/money/payments/topics";
import {
  alertOfDisabledEndpoint,
  alertOfRefusal,
  alertOfTrouble,
  alertOwners,
  tellFormerOwner,
} from "@/server/notices/alerts/causes";
import { clearMessages } from "@/server/notices/alerts/reset";
import { mailInvitation } from "@/server/notices/messages/invitation";
import { requestLeaving } from "@/server/notices/messages/routing";
import { troubleFound } from "@/server/notices/messages/topics";
import { endpointDisabled } from "@/server/notices/webhooks/endpoint-health";
import { fanOut } from "@/server/notices/webhooks/fan-out";
import { audited } from "@/server/platform/audit/record";
import { eventRecorded } from "@/server/platform/events/record";
import type { Subscriber } from "@/server/platform/events/topics";
import { alertOfChange } from "@/server/reports/alerts/payments";
import { clearFigures, countChange } from "@/server/reports/overview/figures";
import { matchAfterLateCharge } from "@/server/reports/statements/task";
import { clearStatements } from "@/server/reports/statements/upload";
import { applyEntries, checkStillOwed } from "@/server/selling/billing/hear-payments";
import { checkRequest } from "@/server/selling/billing/remind";
import { clearBilling } from "@/server/selling/billing/reset";
import { checkStock } from "@/server/selling/links/stock";
import { tellShopperOfChange } from "@/server/selling/receipts/send";
import { sandboxReset } from "@/server/testmode/sandbox/reset";

/** Who hears of what. Each runs inside the transaction that makes the change, in this order. */
export const SUBSCRIBERS: Subscriber[] = [
  credentialsSaved.subscribe(resumePolls),
  paymentSucceeding.subscribe(checkStock),
  paymentSucceeding.subscribe(checkStillOwed),
  paymentChanged.subscribe(applyEntries),
  paymentChanged.subscribe(countChange),
  paymentChanged.subscribe(matchAfterLateCharge),
  sandboxReset.subscribe(clearFigures),
  eventRecorded.subscribe(fanOut),
  paymentChanged.subscribe(alertOfChange),
  paymentChanged.subscribe(tellShopperOfChange),
  credentialsRefused.subscribe(alertOfRefusal),
  endpointDisabled.subscribe(alertOfDisabledEndpoint),
  troubleFound.subscribe(alertOfTrouble),
  audited.subscribe(alertOwners),
  ownerLost.subscribe(tellFormerOwner),
  invitationAddressed.subscribe(mailInvitation),
  sandboxReset.subscribe(clearMessages),
  requestLeaving.subscribe(checkRequest),
  sandboxReset.subscribe(clearBilling),
  sandboxReset.subscribe(clearStatements),
];
