import { html, raw } from "hono/html";
import { formatRupees, paisa } from "@/lib/money";
import { SHOPPER_STYLES } from "@/lib/shopper-styles";
import type { SimulatorHost } from "./simulator";

export type Markup = ReturnType<typeof html>;

/** A button that posts `action` back to the page's own address. */
export function choice(action: string, label: string, look: "button" | "button quiet" = "button quiet"): Markup {
  return html`<button class="${look}" name="action" value="${action}">${label}</button>`;
}

export function amountDue(totalPaisa: number, payee: string): Markup {
  return html`<p class="muted">Pay ${payee}</p><p class="total">${formatRupees(paisa(totalPaisa))}</p>`;
}

/** The frame of every simulator's pages. It looks like no real provider, on purpose. */
export function simulatorPage(providerLabel: string, body: Markup): Markup {
  return html`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="robots" content="noindex">
    <link rel="icon" href="data:,">
    <title>${providerLabel} simulator</title>
    <style>${raw(SHOPPER_STYLES)}</style>
  </head>
  <body>
    <header class="test-banner">Simulator. No real money moves here.</header>
    <main class="card"><h1>${providerLabel} simulator</h1>${body}</main>
  </body>
</html>`;
}

export function tabClosed(providerLabel: string): Markup {
  return html`<p class="notice good">Paid.</p>
    <p>This is where a shopper closes the tab. Nobody has told the shop, but Bhuktani keeps asking
    ${providerLabel} and finds the payment by itself. Watch it in the dashboard.</p>`;
}

export async function htmlAnswer(providerLabel: string, status: number, body: Markup): Promise<Response> {
  const page = await simulatorPage(providerLabel, body);
  return new Response(String(page), { status, headers: { "Content-Type": "text/html; charset=utf-8" } });
}

/** The first answer to the `flaky` test amount. */
export function badGateway(providerLabel: string, pageUrl: string): Promise<Response> {
  const body = html`<p class="notice bad">502 Bad Gateway. Nothing was paid.</p><a class="button" href="${pageUrl}">Try again</a>`;
  return htmlAnswer(providerLabel, 502, body);
}

/** The answer to the `timeout` test amount. */
export async function timedOut(providerLabel: string, host: SimulatorHost, failureUrl: string): Promise<Response> {
  await host.hang();
  const body = html`<p class="notice bad">504 Gateway Timeout.</p><a class="button" href="${failureUrl}">Back to the shop</a>`;
  return htmlAnswer(providerLabel, 504, body);
}
