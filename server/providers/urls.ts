import type { Mode } from "@/lib/mode";
import { unwrapPasted } from "@/lib/text";
import type { Settings } from "@/server/platform/config/settings";
import { SetupError } from "@/server/platform/config/setup-error";
import { isLoopbackHost } from "@/server/platform/http/ip";
import type { Provider } from "./provider";
import { PROVIDERS } from "./registry";

type Declared = Provider["urls"][string];

/** The paths that adapters add to an origin. Providers' manuals give them as part of the "base URL". */
const API_PATH =
  /\/(?:api\/v2(?:\/epayment(?:\/\w+)?)?|api\/merchant(?:Request|\/merchantDetailsForThirdParty.*)|connectipsweb(?:ws|gw).*)\/?$/;

/** Whether a URL is on the provider's own domain, where no proxy has paths of its own. */
function isProvidersOwn({ hostname }: URL, { live }: Declared): boolean {
  const domain = /[^.]+\.com(?:\.np)?$/.exec(new URL(live).hostname)?.[0];
  return `.${hostname}`.endsWith(`.${domain}`);
}

/** A setting is a whole URL or an origin, as its default is. Given in the other form, it is understood. */
function inDeclaredForm(variable: string, url: URL, declared: Declared): string {
  const isOwn = !declared.apiPath && isProvidersOwn(url, declared);
  const defaultPath = new URL(declared.live).pathname;
  if (defaultPath !== "/") {
    if (url.href !== `${url.origin}/`) return url.href;
    return url.origin + (isOwn ? defaultPath : "");
  }
  if (url.search || url.hash)
    throw new SetupError(`${variable} must be an origin like ${declared.live}, with no query.`);
  return url.origin + (isOwn ? "" : url.pathname.replace(declared.apiPath ?? API_PATH, "").replace(/\/+$/, ""));
}

function checked(variable: string, value: string, mode: Mode, ownUrl: string): URL {
  const url = URL.parse(unwrapPasted(value));
  if (!url || (url.protocol !== "https:" && !(url.protocol === "http:" && isLoopbackHost(url.hostname)))) {
    throw new SetupError(`${variable} must be an https:// address. Plain http:// is allowed on loopback only.`);
  }
  if (url.username || url.password) throw new SetupError(`${variable} must not hold a user name or a password.`);
  if (mode === "live" && (url.origin === ownUrl || /^\/simulator\/[^/]+\/mer_/.test(url.pathname))) {
    throw new SetupError(`${variable} points at Bhuktani's own simulator, which must never settle a live payment.`);
  }
  return url;
}

export function readProviderUrls(read: (name: string) => string | undefined, ownUrl: string): Settings["providerUrls"] {
  const urls: Settings["providerUrls"] = {};
  for (const provider of PROVIDERS) {
    const inMode = (mode: Mode, prefix: string): Record<string, string> =>
      Object.fromEntries(
        Object.entries(provider.urls).map(([name, address]) => {
          const variable = prefix + address.variable;
          const url = checked(variable, read(variable) ?? address[mode], mode, ownUrl);
          return [name, inDeclaredForm(variable, url, address)];
        }),
      );
    urls[provider.name] = { live: inMode("live", "BHUKTANI_"), test: inMode("test", "BHUKTANI_TEST_") };
  }
  return urls;
}
