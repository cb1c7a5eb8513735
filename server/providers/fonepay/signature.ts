import { createHmac } from "node:crypto";
import { safeEqual } from "@/server/platform/crypto/digest";
import type { FonepayCredentials } from "./credentials";

// Both in signing order.
const REQUEST_FIELDS = ["PID", "MD", "PRN", "AMT", "CRN", "DT", "R1", "R2", "RU"] as const;
const RETURN_FIELDS = ["PRN", "PID", "PS", "RC", "UID", "BC", "INI", "P_AMT", "R_AMT"] as const;

export type ReturnFields = Record<(typeof RETURN_FIELDS)[number], string>;

/** The status call's path as it is signed, which is without its "/api". */
export const STATUS_RESOURCE = "/merchant/merchantDetailsForThirdParty/txnVerification";

/** The key is the secret's own text, though it looks like hex. */
function sign(values: string[], secretKey: string): string {
  return createHmac("sha512", secretKey).update(values.join(",")).digest("hex");
}

export function signRequest(fields: Record<(typeof REQUEST_FIELDS)[number], string>, secretKey: string): string {
  const values = REQUEST_FIELDS.map((name) => fields[name]);
  return sign(values, secretKey);
}

export function signStatusCall({ username, password, secret_key }: FonepayCredentials, body: string): string {
  return sign([username, password, "POST", "application/json", STATUS_RESOURCE, body], secret_key);
}

/** A return's fields, if its DV is right. One that is left out counts as empty, as some may be after a cancel. */
export function verifyReturn(query: URLSearchParams, secretKey: string): ReturnFields | null {
  const fields = Object.fromEntries(RETURN_FIELDS.map((name) => [name, query.get(name) ?? ""])) as ReturnFields;
  return safeEqual(sign(Object.values(fields), secretKey), query.get("DV")?.toLowerCase() ?? "") ? fields : null;
}
