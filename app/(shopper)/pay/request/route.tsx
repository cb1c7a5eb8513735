import { parse as parseCookies } from "hono/utils/cookie";
import { ShopperDocument } from "@/components/checkout/document";
import { RefusedRequestPage } from "@/components/keys/refused-request-page";
import { AppError } from "@/lib/errors";
import { LANGUAGES } from "@/lib/language/languages";
import { LOCALE_COOKIE, pickLocale } from "@/lib/locale";
import { type ApiAnswer, errorAnswer } from "@/server/platform/api/answer";
import { type Exchange, serveExchange, toResponse } from "@/server/platform/api/exchange";
import { currentApp } from "@/server/platform/app";
import { openPaymentRequest } from "@/server/selling/payment-requests/open";

async function refuse(thrown: unknown, { request, url, requestId, owner }: Exchange): Promise<ApiAnswer> {
  const error =
    thrown instanceof AppError ? thrown : new AppError("internal_error", "Something went wrong on our side.");
  const remembered = parseCookies(request.headers.get("cookie") ?? "")[LOCALE_COOKIE];
  const t = LANGUAGES[pickLocale(url.searchParams.get("lang"), remembered, request.headers)];
  const { renderToStaticMarkup } = await import("react-dom/server");
  const page = renderToStaticMarkup(
    <ShopperDocument locale={t.locale}>
      <RefusedRequestPage
        t={t}
        search={url.search}
        error={error}
        requestId={requestId}
        isTest={owner?.mode === "test"}
      />
    </ShopperDocument>,
  );
  return { ...errorAnswer(error, requestId), page: `<!doctype html>${page}` };
}

// A route and not a page, because a page cannot choose its status code.
export function GET(request: Request): Promise<Response> {
  return serveExchange(currentApp(), request, { answer: openPaymentRequest, refuse }).then(toResponse);
}
