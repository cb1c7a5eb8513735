import { parse as parseCookies } from "hono/utils/cookie";
import { ShopperDocument } from "@/components/checkout/document";
import { OutcomePage, REFRESH_SECONDS } from "@/components/checkout/outcome-page";
import { ProblemPage } from "@/components/checkout/problem-page";
import { LANGUAGES } from "@/lib/language/languages";
import { LOCALE_COOKIE, localeCookie, pickLocale } from "@/lib/locale";
import { currentApp } from "@/server/platform/app";
import { isDatabaseUnavailable } from "@/server/platform/db/unavailable";
import { receivePush } from "@/server/selling/checkout/receive-push";
import { type ReturnAnswer, receiveReturn } from "@/server/selling/checkout/receive-return";

// A route and not a page, because a page cannot choose its status code.
export async function GET(request: Request): Promise<Response> {
  const app = currentApp();
  const url = new URL(request.url);
  const answer = await receiveReturn(app, url).catch((err: unknown): ReturnAnswer => {
    app.log.error({ err }, "a shopper's return failed");
    return { status: isDatabaseUnavailable(err) ? 503 : 500, problem: "server_error" };
  });
  const headers = new Headers({ "Cache-Control": "no-store" });
  if ("location" in answer) {
    headers.set("Location", answer.location);
    return new Response(null, { status: answer.status, headers });
  }

  const asked = url.searchParams.get("lang");
  const t =
    LANGUAGES[pickLocale(asked, parseCookies(request.headers.get("cookie") ?? "")[LOCALE_COOKIE], request.headers)];
  if (asked) headers.set("Set-Cookie", localeCookie(t.locale));
  if ("stage" in answer && answer.stage.name === "waiting") headers.set("Refresh", String(REFRESH_SECONDS));
  // The page asks again by itself, because a return can be the only word of a payment.
  if (answer.status === 503) for (const name of ["Retry-After", "Refresh"]) headers.set(name, String(REFRESH_SECONDS));
  headers.set("Content-Type", "text/html; charset=utf-8");

  const { renderToStaticMarkup } = await import("react-dom/server");
  const page = renderToStaticMarkup(
    <ShopperDocument locale={t.locale}>
      {"problem" in answer ? (
        <ProblemPage t={t} problem={answer.problem} order={answer.order} search={url.search} />
      ) : (
        <OutcomePage t={t} order={answer.order} stage={answer.stage} search={url.search} />
      )}
    </ShopperDocument>,
  );
  return new Response(`<!doctype html>${page}`, { status: answer.status, headers });
}

/** A provider's push, or a shopper whom a provider sends back with a form. That one is a return like any other. */
export async function POST(request: Request): Promise<Response> {
  const app = currentApp();
  const { pathname, search } = new URL(request.url);
  const headers = { Location: app.settings.url + pathname + search };
  return (await receivePush(app, request)) ?? new Response(null, { status: 303, headers });
}
