// What the QR providers' simulators share: making a code, and the page that stands for the bank's app that scans it.
import { createHash } from "node:crypto";
import { html } from "hono/html";
import type { SimulatorHost } from "./simulator";
import { htmlAnswer } from "./simulator-page";
import { type Booked, bookingKey, playPage, type Script } from "./simulator-script";

/** By tag. A template's value is its own fields. */
export type EmvFields = [tag: string, value: string | EmvFields][];

function spell(fields: EmvFields): string {
  return fields
    .map(([tag, value]) => {
      const text = typeof value === "string" ? value : spell(value);
      return tag + String(text.length).padStart(2, "0") + text;
    })
    .join("");
}

/** A payload in EMVCo's form, which ends in its CRC-16/CCITT-FALSE. */
export function emvPayload(fields: EmvFields): string {
  const text = `${spell(fields)}6304`;
  let crc = 0xffff;
  for (const byte of Buffer.from(text)) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return text + crc.toString(16).toUpperCase().padStart(4, "0");
}

interface Code {
  /** The field that names the merchant to its network. */
  account: EmvFields[number];
  payee: string;
  paisa: number;
  details: EmvFields;
}

export function dynamicCode({ account, payee, paisa, details }: Code): string {
  return emvPayload([
    ["00", "01"],
    ["01", "12"],
    account,
    ["52", "5411"],
    ["53", "524"],
    ["54", (paisa / 100).toFixed(2)],
    ["58", "NP"],
    ["59", payee.slice(0, 25)],
    ["60", "Kathmandu"],
    ["62", details],
  ]);
}

function codeKey(payload: string): string {
  return `code:${createHash("sha256").update(payload).digest("hex")}`;
}

/** Says whether the id was free. */
export async function bookCode(
  { store }: SimulatorHost,
  id: string,
  booking: Booked,
  payload: string,
): Promise<boolean> {
  if (!(await store.add(bookingKey(id), booking))) return false;
  await store.put(codeKey(payload), id);
  return true;
}

/** Serves `/scan?code=`, which leads to the booking of exactly that payload, and `/pay?id=`. */
export async function serveBankApp<B extends Booked>(
  script: Script<B>,
  request: Request,
  host: SimulatorHost,
): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  if (pathname.startsWith("/pay")) return playPage(script, searchParams.get("id") ?? "", request, host);
  const id = await host.store.get<string>(codeKey(searchParams.get("code") ?? ""));
  if (id) return new Response(null, { status: 303, headers: { Location: bankAppUrl(id, host) } });
  return htmlAnswer(script.label, 404, html`<p class="notice bad">This is not one of this simulator's codes.</p>`);
}

export function bankAppUrl(id: string, { baseUrl }: SimulatorHost): string {
  return `${baseUrl}/pay?id=${id}`;
}

export const PAID_NOTICE = "Paid. The screen that shows the code finds that out by asking, within a few seconds.";
