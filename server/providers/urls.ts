import type { Mode } from "@/lib/mode";
import type { Settings } from "@/server/platform/config/settings";
import { SetupError } from "@/server/platform/config/setup-error";
import { isLoopbackHost } from "@/server/platform/http/ip";
import { PROVIDERS } from "./registry";

function checked(variable: string, value: string, mode: Mode, ownUrl: string): string {
  const url = URL.parse(value);
  if (!url || (url.protocol !== "https:" && !(url.protocol === "http:" && isLoopbackHost(url.hostname)))) {
    throw new SetupError(`${variable} must be an https:// address. Plain http:// is allowed on loopback only.`);
  }
  if (mode === "live" && (url.origin === ownUrl || /^\/simulator\/[^/]+\/mer_/.test(url.pathname))) {
    throw new SetupError(`${variable} points at Bhuktani's own simulator, which must never settle a live payment.`);
  }
  return url.pathname === "/" && url.search === "" ? url.origin : url.href;
}

export function readProviderUrls(read: (name: string) => string | undefined, ownUrl: string): Settings["providerUrls"] {
  const urls: Settings["providerUrls"] = {};
  for (const provider of PROVIDERS) {
    const inMode = (mode: Mode, prefix: string): Record<string, string> =>
      Object.fromEntries(
        Object.entries(provider.urls).map(([name, address]) => {
          const variable = prefix + address.variable;
          return [name, checked(variable, read(variable) ?? address[mode], mode, ownUrl)];
        }),
      );
    urls[provider.name] = { live: inMode("live", "BHUKTANI_"), test: inMode("test", "BHUKTANI_TEST_") };
  }
  return urls;
}
