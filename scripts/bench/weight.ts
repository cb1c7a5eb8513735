import { gunzipSync } from "node:zlib";
import { request } from "undici";

export const BROWSER = { "accept-encoding": "gzip" };

/** In bytes as they were sent. */
export interface Weight {
  html: number;
  css: number;
  js: number;
}

async function download(url: URL | string): Promise<{ bytes: number; text: string }> {
  const { statusCode, headers, body } = await request(url, { headers: BROWSER });
  if (statusCode !== 200) throw new Error(`${url} answered ${statusCode}.`);
  const sent = Buffer.from(await body.arrayBuffer());
  return { bytes: sent.length, text: String(headers["content-encoding"] === "gzip" ? gunzipSync(sent) : sent) };
}

/** A page, with every script and style sheet that it names, in a tag or in React's own data. */
export async function weigh(url: string): Promise<Weight> {
  const page = await download(url);
  async function total(extension: string): Promise<number> {
    const paths = new Set(page.text.match(new RegExp(`static/[\\w./~-]+\\.${extension}\\b`, "g")));
    const files = await Promise.all([...paths].map((file) => download(new URL(`/_next/${file}`, url))));
    return files.reduce((sum, { bytes }) => sum + bytes, 0);
  }
  const weight = { html: page.bytes, css: await total("css"), js: await total("js") };
  if (weight.js === 0) throw new Error(`Found no script in ${url}, though every Next page has some.`);
  return weight;
}

/** Presses the eSewa button as a browser without JavaScript would, and throws unless that starts an attempt. */
export async function assertPayableAsSent(url: string): Promise<void> {
  const { text } = await download(url);
  const form = new FormData();
  for (const [, name = "", value = ""] of text.matchAll(/<input type="hidden" name="([^"]+)"(?: value="([^"]*)")?/g)) {
    form.set(name, value);
  }
  if (/<button[^>]* value="esewa"/.test(text)) form.set("provider", "esewa");
  const headers = { origin: new URL(url).origin };
  const response = await fetch(url, { method: "POST", body: form, headers, redirect: "manual" });
  if (!response.headers.get("location")?.includes("/attempts/")) {
    throw new Error(`The checkout's HTML alone did not start an attempt: it answered ${response.status}.`);
  }
}
