// The answers to requests that never reach a route: JSON for a program, and for a person a page in both languages.
import type { IncomingMessage, OutgoingHttpHeaders } from "node:http";
import { ERROR_STATUS, type ErrorCode } from "@/lib/errors";
import { newId } from "@/lib/ids";
import { SHOPPER_STYLES } from "@/lib/shopper-styles";

const REFUSALS = {
  bad_url: {
    code: "invalid_request",
    en: "This address is not valid. Check that the whole of it was copied, and nothing more.",
    ne: "यो ठेगाना मिलेन। पूरै ठेगाना मात्र कपी भएको छ कि छैन, हेर्नुहोस्।",
  },
  no_page: { code: "not_found", en: "There is nothing at this address.", ne: "यो ठेगानामा केही छैन।" },
  bad_method: {
    code: "method_not_allowed",
    en: "No route takes this HTTP method.",
    ne: "यस्तो अनुरोध लिइँदैन।",
  },
  bad_header: {
    code: "invalid_request",
    en: "One of the request's headers is not valid. Reload the page and try again.",
    ne: "अनुरोध पढ्न सकिएन। पेज फेरि खोलेर प्रयास गर्नुहोस्।",
  },
  bad_form: {
    code: "invalid_request",
    en: "The form could not be read, and nothing was done. Reload the page and try again.",
    ne: "फारम पढ्न सकिएन, त्यसैले केही गरिएन। पेज फेरि खोलेर प्रयास गर्नुहोस्।",
  },
  foreign_form: {
    code: "forbidden",
    en: "The form was sent from another site, and nothing was done. If this site is yours, check BHUKTANI_URL.",
    ne: "फारम अर्कै साइटबाट पठाइएको थियो, त्यसैले केही गरिएन।",
  },
  too_large: {
    code: "body_too_large",
    en: "What was sent is too large. A form can hold 64 KiB, a logo 5 MB, and a spreadsheet 10 MB.",
    ne: "पठाइएको कुरा धेरै ठूलो छ। छोटो बनाएर फेरि पठाउनुहोस्।",
  },
  stalled: {
    code: "request_timeout",
    en: "The request's body took too long to arrive, and nothing was done. Send it again.",
    ne: "अनुरोध आइपुग्न धेरै समय लाग्यो, त्यसैले केही गरिएन। फेरि पठाउनुहोस्।",
  },
  busy: {
    code: "rate_limited",
    en: "Too many files are being uploaded. Try again in a minute.",
    ne: "अहिले धेरै फाइलहरू अपलोड हुँदै छन्। एक मिनेटपछि फेरि प्रयास गर्नुहोस्।",
  },
} satisfies Record<string, { code: ErrorCode; en: string; ne: string }>;

export type Refusal = keyof typeof REFUSALS;

function pageOf(en: string, ne: string): string {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>That did not work</title>
<style>${SHOPPER_STYLES}</style></head>
<body><main class="card"><h1>That did not work</h1><p>${en}</p><p lang="ne">${ne}</p></main></body></html>`;
}

export function refusalAnswer(
  { url = "" }: IncomingMessage,
  refusal: Refusal,
): { status: number; headers: OutgoingHttpHeaders; body: string } {
  const { code, en, ne } = REFUSALS[refusal];
  const requestId = /^\/(api|oauth)\//.test(url) && newId("req");
  const body = requestId
    ? JSON.stringify({ error: { code, message: en, param: null, request_id: requestId } })
    : pageOf(en, ne);
  const headers = {
    "Content-Type": requestId ? "application/json" : "text/html; charset=utf-8",
    "Content-Length": Buffer.byteLength(body),
    "Cache-Control": "no-store",
    ...(requestId && { "X-Request-Id": requestId }),
    ...(refusal === "busy" && { "Retry-After": "60" }),
    ...(refusal === "stalled" && { Connection: "close" }),
  };
  return { status: ERROR_STATUS[code], headers, body };
}
