// A shopper whose browser has JavaScript off.
import assert from "node:assert/strict";

export interface Page {
  url: string;
  html: string;
}

export async function open(url: string | URL, init: RequestInit = {}): Promise<Page> {
  const response = await fetch(url, init);
  const html = await response.text();
  assert(response.ok, `${response.url} answered ${response.status}.`);
  return { url: response.url, html };
}

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}="([^"]*)"`, "i").exec(tag)?.[1]?.replaceAll("&quot;", '"').replaceAll("&amp;", "&");
}

function nameOf(button: string): string {
  return attribute(button, "aria-label") ?? button.replace(/<[^>]*>/g, "").trim();
}

/** Submits the form of the first button whose name matches. */
export function press(page: Page, label: RegExp): Promise<Page> {
  for (const [form] of page.html.matchAll(/<form.*?<\/form>/gs)) {
    const button = form.match(/<button.*?<\/button>/gs)?.find((tag) => label.test(nameOf(tag)));
    if (!button) continue;
    const start = form.slice(0, form.indexOf(">"));
    const body = attribute(start, "enctype") === "multipart/form-data" ? new FormData() : new URLSearchParams();
    for (const tag of [...(form.match(/<input[^>]*>/g) ?? []), button]) {
      const name = attribute(tag, "name");
      if (name) body.append(name, attribute(tag, "value") ?? "");
    }
    const headers = { origin: new URL(page.url).origin };
    return open(new URL(attribute(start, "action") ?? "", page.url), { method: "POST", body, headers });
  }
  assert.fail(`${page.url} has no button like ${label}.`);
}

export async function stylesOf(page: Page): Promise<string> {
  const links = page.html.match(/<link[^>]*rel="stylesheet"[^>]*>/g) ?? [];
  const sheets = await Promise.all(links.map((link) => open(new URL(attribute(link, "href") ?? "", page.url))));
  return sheets.map(({ html }) => html).join("\n");
}
