import type { ErrorCode } from "@/lib/errors";
import type { Locale } from "@/lib/locale";

type Trouble = "expired" | "used" | "busy" | "broken";

export const TROUBLES: Partial<Record<ErrorCode, Trouble>> = {
  signature_expired: "expired",
  signature_replayed: "used",
  rate_limited: "busy",
  internal_error: "busy",
};

interface Words {
  titles: Record<Trouble, string>;
  startAgain: string;
  wait: string;
  forTheShop: string;
}

/** What a shopper reads when a signed payment request is refused. */
export const SIGNED_REQUEST_WORDS: Record<Locale, Words> = {
  en: {
    titles: {
      expired: "This payment link has expired",
      used: "This payment link was already used",
      busy: "This payment cannot be opened just now",
      broken: "This payment link is not valid",
    },
    startAgain: "Go back to the shop and start the payment again. If you have already paid, do not pay again.",
    wait: "Wait a minute, then reload this page.",
    forTheShop: "For the shop",
  },
  ne: {
    titles: {
      expired: "यो भुक्तानी लिङ्कको म्याद सकियो",
      used: "यो भुक्तानी लिङ्क पहिले नै प्रयोग भइसकेको छ",
      busy: "यो भुक्तानी अहिले खोल्न सकिएन",
      broken: "यो भुक्तानी लिङ्क मान्य छैन",
    },
    startAgain: "पसलमा फर्केर भुक्तानी फेरि सुरु गर्नुहोस्। तिरिसक्नुभएको छ भने फेरि नतिर्नुहोस्।",
    wait: "एक मिनेट पर्खेर यो पृष्ठ फेरि लोड गर्नुहोस्।",
    forTheShop: "पसलका लागि",
  },
};
