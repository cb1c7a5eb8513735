import { unescape as percentDecode } from "node:querystring";
import { unwrapPasted } from "@/lib/text";
import type { ChannelSettings, MailSettings, ReadVariable } from "@/server/platform/config/settings";
import { SetupError } from "@/server/platform/config/setup-error";
import { isLoopbackHost, literalIp } from "@/server/platform/http/ip";
import { GATEWAYS } from "./registry";

const SENDER = /^(?:"?([^<>"\p{Cc}]*?)"?\s*<([^\s<>@]+@[^\s<>@]+)>|([^\s<>@]+@[^\s<>@]+))$/u;
/** The paths that channels add to an origin. Gateways' manuals give them as part of the "base URL". */
const API_PATH = /\/(?:v2(?:\/(?:sms|credit))?|sms(?:\/v\d.*)?|bot)?\/*$/;

function readSender(value: string): MailSettings["from"] {
  const [, name, inBrackets, bare] = SENDER.exec(value) ?? SENDER.exec(unwrapPasted(value)) ?? [];
  const address = inBrackets ?? bare;
  if (!address)
    throw new SetupError(
      "BHUKTANI_MAIL_FROM must be set to the address that mail comes from, like Himal Pay <pay@example.com>.",
    );
  return { name: name || "Bhuktani", address };
}

function readMail(read: ReadVariable): MailSettings | null {
  const [value, from] = [read("BHUKTANI_SMTP_URL"), read("BHUKTANI_MAIL_FROM")];
  if (!value) return null;
  const url = URL.parse(unwrapPasted(value));
  // The message never quotes the value, which holds a password.
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol) || url.pathname.length > 1 || url.search || url.hash) {
    throw new SetupError(
      "BHUKTANI_SMTP_URL must look like smtp://USER:PASSWORD@HOST:587 or smtps://USER:PASSWORD@HOST:465, with nothing after the port. " +
        "In the password, write / as %2F, ? as %3F and # as %23.",
    );
  }
  const isImplicitTls = url.protocol === "smtps:";
  const user = percentDecode(url.username);
  return {
    host: literalIp(url.hostname) ?? url.hostname.toLowerCase(),
    port: Number(url.port) || (isImplicitTls ? 465 : 587),
    isImplicitTls,
    login: user ? { user, pass: percentDecode(url.password) } : undefined,
    from: readSender(from ?? user),
  };
}

function readOrigin(variable: string, value: string): string {
  const url = URL.parse(unwrapPasted(value));
  if (!url || (url.protocol !== "https:" && !(url.protocol === "http:" && isLoopbackHost(url.hostname))))
    throw new SetupError(`${variable} must be an https:// address. Plain http:// is allowed on loopback only.`);
  if (url.username || url.password || url.search || url.hash)
    throw new SetupError(`${variable} must be an origin, with no login and no query.`);
  return url.origin + url.pathname.replace(API_PATH, "");
}

export function readChannelSettings(read: ReadVariable): ChannelSettings {
  const urls = GATEWAYS.map(({ name, url }) => [name, readOrigin(url.variable, read(url.variable) ?? url.real)]);
  return { mail: readMail(read), urls: Object.fromEntries(urls) };
}
