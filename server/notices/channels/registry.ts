import type { ChannelKind } from "@/lib/schemas/message";
import { aakash } from "./aakash/channel";
import type { Channel, Gateway } from "./channel";
import { email } from "./email/channel";
import { push } from "./push/channel";
import { SMS } from "./sms";
import { sparrow } from "./sparrow/channel";
import { telegram } from "./telegram/channel";

export const GATEWAYS: Gateway[] = [telegram, sparrow, aakash];

/** What holds for a kind of message, whichever gateway carries it. */
export const KINDS: Record<ChannelKind, Pick<Channel, "write" | "mayRepeat">> = { email, push, telegram, sms: SMS };

/** For a name that has been checked, or that we stored ourselves. */
export function gatewayNamed(name: string): Gateway {
  const gateway = GATEWAYS.find((one) => one.name === name);
  if (!gateway) throw new Error(`No gateway is registered as ${name}.`);
  return gateway;
}
