import { ECDH } from "node:crypto";
import { z } from "zod";
import { text, webUrl } from "@/lib/schemas/fields";

const AUTH_BYTES = 16;
const POINT_BYTES = 65;

const bytesOf = (encoded: string): Buffer => Buffer.from(encoded, "base64url");

function isCurvePoint(encoded: string): boolean {
  try {
    return bytesOf(encoded).length === POINT_BYTES && ECDH.convertKey(bytesOf(encoded), "prime256v1").length > 0;
  } catch {
    return false;
  }
}

const key = text(200).overwrite((encoded) => bytesOf(encoded).toString("base64url"));

/** What a browser's `PushSubscription` holds. */
export const subscriptionFields = z.object({
  endpoint: webUrl,
  p256dh: key.refine(isCurvePoint, "is not valid"),
  auth_secret: key.refine((encoded) => bytesOf(encoded).length === AUTH_BYTES, "is not valid"),
});
export type Subscription = z.infer<typeof subscriptionFields>;
