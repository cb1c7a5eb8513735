// Anyone can sign up, and mail goes out in the operator's name. So all that a merchant can cause to be sent is bounded.
import { DAY } from "@/lib/dates";
import type { ChannelKind } from "@/lib/schemas/message";
import { sha256 } from "@/server/platform/crypto/digest";
import { countUse, enforceLimit } from "@/server/platform/http/rate-limit";
import type { Tenant } from "@/server/platform/tenant";
import { type Destination, isOnlyCaptured } from "./queue";

const MAX_MANUAL_PER_DAY = 30;
const MAX_UNSOLICITED_PER_DAY = 5;
const MAX_TO_SHOPPER_PER_DAY = 20;

export const ADDRESS_LIMIT_REACHED = "This address has had its messages for the day.";

function keyOf({ channel, address }: Destination): string {
  return `${channel}:${sha256(address.toLowerCase()).toString("base64url")}`;
}

/** Counts a message in the merchant's day. Answers when that day ends, if the message is past its limit. */
export async function countTowardsDay(tenant: Tenant, channel: ChannelKind): Promise<Date | null> {
  const limits: Partial<Record<ChannelKind, number>> = tenant.app.settings.dailyMessageLimits;
  const max = limits[channel];
  if (max === undefined || isOnlyCaptured(tenant, channel)) return null;
  const { exceeded, resetsAt } = await countUse(tenant, {
    bucket: `messages:${tenant.merchantId}:${channel}`,
    max,
    windowMs: DAY,
  });
  return exceeded ? resetsAt : null;
}

/** Counts a message to a shopper, for this business alone, so that no other can hold up its receipts. Answers as above. */
export async function countToShopper(tenant: Tenant, to: Destination): Promise<Date | null> {
  const limit = { bucket: `shopper:${tenant.merchantId}:${keyOf(to)}`, max: MAX_TO_SHOPPER_PER_DAY, windowMs: DAY };
  const { exceeded, resetsAt } = await countUse(tenant, limit);
  return exceeded ? resetsAt : null;
}

/** Counts an alert to an address that nobody has confirmed, from all businesses together. Answers whether it is one too many. */
export async function countUnconfirmed(tenant: Tenant, to: Destination): Promise<boolean> {
  if (isOnlyCaptured(tenant, to.channel)) return false;
  const limit = { bucket: `alerts-to:${keyOf(to)}`, max: 2 * MAX_UNSOLICITED_PER_DAY, windowMs: DAY };
  return (await countUse(tenant, limit)).exceeded;
}

/** For a message that a person sends with a button. It is counted by the person, who may have any number of businesses. */
export async function limitByHand(tenant: Tenant): Promise<void> {
  if (tenant.mode === "test") return;
  const limit = { bucket: `messages-by:${tenant.actor.name}`, max: MAX_MANUAL_PER_DAY, windowMs: DAY };
  await enforceLimit(tenant, limit, "messages for one day");
}

/** For such a message to someone who has not asked for it. */
export async function limitUnasked(tenant: Tenant, to: Destination): Promise<void> {
  await limitByHand(tenant);
  await enforceLimit(
    tenant,
    { bucket: `messages-to:${keyOf(to)}`, max: MAX_UNSOLICITED_PER_DAY, windowMs: DAY },
    "messages to this address",
  );
}

/** Whether this is the first time in a day that `what` has come up, so that lasting trouble is not told over and over. */
export async function isFirstToday(tenant: Tenant, what: string): Promise<boolean> {
  const bucket = `told:${tenant.merchantId}:${tenant.mode}:${sha256(what).toString("base64url")}`;
  return !(await countUse(tenant, { bucket, max: 1, windowMs: DAY })).exceeded;
}
