import { AppError } from "@/lib/errors";
import { type Priced, priceLines } from "@/lib/invoice-lines";
import { nestFields } from "@/lib/nest-fields";
import { lineForm } from "@/lib/schemas/billing-forms";

/** A form as its action will see it: without the fields that are empty. */
export function filledIn(typed: FormData): Record<string, unknown> {
  return Object.fromEntries([...typed].filter(([, value]) => String(value).trim()));
}

/** The price of the lines whose figures can be read so far. Null when that is more than an invoice may be. */
export function priceTyped(typed: FormData): Priced | null {
  const lines = Object.values(nestFields(filledIn(typed)).lines ?? {}).flatMap(
    (line) => lineForm.safeParse({ ...Object(line), description: "-" }).data ?? [],
  );
  try {
    return priceLines(lines);
  } catch (error) {
    if (error instanceof AppError) return null;
    throw error;
  }
}
