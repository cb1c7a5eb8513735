import { createHmac } from "node:crypto";
import { safeEqual } from "@/server/platform/crypto/digest";
import { parseJsonObject, textField } from "@/server/providers/json";

export const REQUEST_FIELDS = ["total_amount", "transaction_uuid", "product_code"] as const;
const RETURN_FIELDS = [
  "transaction_code",
  "status",
  "total_amount",
  "transaction_uuid",
  "product_code",
  "signed_field_names",
] as const;

type ReturnFields = Record<(typeof RETURN_FIELDS)[number], string>;

export function sign<Name extends string>(
  names: readonly Name[],
  fields: Record<Name, string>,
  secretKey: string,
): string {
  const message = names.map((name) => `${name}=${fields[name]}`).join(",");
  return createHmac("sha256", secretKey).update(message).digest("base64");
}

export type Verification = { authentic: true; fields: ReturnFields } | { authentic: false; reason: string };

/** Checks the `data` value that eSewa adds to the success address. */
export function verifyReturn(data: string, secretKey: string): Verification {
  // A "+" in a query is read as a space.
  const json = parseJsonObject(Buffer.from(data.replaceAll(" ", "+"), "base64").toString("utf8"));
  if (!json)
    return { authentic: false, reason: "The data is not base64 of a JSON object. It may have been cut short." };

  // The shopper sees the request's signature. A verifier that trusts the list of names would accept that as a return.
  if (json.signed_field_names !== RETURN_FIELDS.join(",")) {
    return { authentic: false, reason: "signed_field_names is not the six names that eSewa signs in a return." };
  }
  const missing = [...RETURN_FIELDS, "signature"].find((name) => textField(json, name) === null);
  if (missing) return { authentic: false, reason: `The field ${missing} is missing.` };

  const shown = Object.fromEntries(RETURN_FIELDS.map((name) => [name, json[name]])) as ReturnFields;
  // eSewa shows 6,600.0 but signs 6600.0.
  const fields = { ...shown, total_amount: shown.total_amount.replaceAll(",", "") };
  const matches = [fields, shown].some((spelling) =>
    safeEqual(sign(RETURN_FIELDS, spelling, secretKey), String(json.signature)),
  );
  return matches
    ? { authentic: true, fields }
    : {
        authentic: false,
        reason: "The signature does not match: a field was changed, or another secret key signed it.",
      };
}
