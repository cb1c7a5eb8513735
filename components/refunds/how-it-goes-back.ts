import type { Language } from "@/lib/language/language";
import type { Paisa } from "@/lib/money";
import type { RefundOffer } from "@/lib/story";

/** What a refund of `amount` will do, or any refund where that is not known yet. */
export function howItGoesBack(t: Language, { sends, provider, left, isRecorded }: RefundOffer, amount?: Paisa): string {
  if (isRecorded) return t("You pay it back yourself, and then record the reference.");
  if (sends === "nothing")
    return t("{provider} has no refund API, so you pay it back yourself and then record the reference.", { provider });
  if (sends === "any") return t("{provider} sends it back at once. This cannot be undone.", { provider });
  // Whether this is all of it rests on earlier refunds too, so only a part is known for certain.
  return amount !== undefined && amount < left
    ? t("You pay it back yourself, and then record the reference.")
    : t(
        "{provider} sends a full refund at once, which cannot be undone. A part you pay back yourself, and then record.",
        { provider },
      );
}
