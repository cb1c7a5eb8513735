import { z } from "zod";
import { toAsciiDigits } from "@/lib/text";
import { email, text } from "./fields";

export const businessName = text(100);

const cleared = <Schema extends z.ZodType>(schema: Schema) => schema.nullable().prefault(null);

/** A field that is left out is cleared. */
export const profileInput = z.object({
  name: businessName,
  brand_color: cleared(
    text(7)
      .toLowerCase()
      .regex(/^#[0-9a-f]{6}$/, "must be a colour like #4338ca"),
  ),
  pan: cleared(
    text(20)
      .overwrite((typed) => toAsciiDigits(typed).replace(/[\s-]/g, ""))
      .regex(/^\d{9}$/, "must be 9 digits"),
  ),
  // Shops give landlines too, so this is kept as it was typed.
  contact_phone: cleared(
    text(40)
      .overwrite(toAsciiDigits)
      .regex(/^\+?[\d\s(),/-]{6,}$/, "must be a phone number"),
  ),
  contact_email: cleared(email),
  address: cleared(text(200)),
});
export type ProfileInput = z.infer<typeof profileInput>;
