import type { NextAction } from "@/lib/schemas/payment";
import { isStorable } from "@/lib/text";
import { unusable } from "./http";
import type { Reply } from "./provider";

/** EMVCo allows 512 characters. Far past that, no phone could read the code off a screen. */
const MAX_PAYLOAD_BYTES = 2000;

/** The payload is drawn as it came. Providers' own samples fail EMVCo's checks, and banks' apps still pay them. */
export function qrAction(payload: string | null | undefined, reply: Reply): NextAction {
  if (!payload || !isStorable(payload) || Buffer.byteLength(payload) > MAX_PAYLOAD_BYTES) throw unusable(reply);
  return { type: "qr", payload };
}
