import { decodeJwt } from "jose";
import { isLoopbackHost } from "@/server/platform/http/ip";
import type { ReadVariable, Settings } from "./settings";
import { SetupError } from "./setup-error";

/** Whether the way to a host is one that nobody else can listen on. */
export function mayBePlain(host: string, { plaintextHosts }: Pick<Settings, "plaintextHosts">): boolean {
  return isLoopbackHost(host.toLowerCase()) || plaintextHosts.includes(host.toLowerCase());
}

export function plaintextAdvice(host: string): string {
  return `If ${host} is on a private network that you trust, list it in BHUKTANI_PLAINTEXT_HOSTS.`;
}

function plainHttp(variable: string, url: string, settings: Settings): string[] {
  const { protocol, hostname } = new URL(url);
  if (protocol === "https:" || mayBePlain(hostname, settings)) return [];
  return [
    `${variable} is plain HTTP, so passwords and keys would cross the network readable. Set it to an https:// address. ` +
      plaintextAdvice(hostname),
  ];
}

/** Supabase's newer keys say what they are in a prefix, and its older ones in a claim. */
function isSecretKey(key: string): boolean {
  try {
    return key.startsWith("sb_secret_") || decodeJwt(key).role !== "anon";
  } catch {
    return false;
  }
}

/** Refuses settings that would work, and put money or secrets at risk. */
export function assertSafe(settings: Settings, read: ReadVariable): void {
  const { outside, url, trustedProxies } = settings;
  const problems = outside || read("BHUKTANI_URL") ? plainHttp("BHUKTANI_URL", url, settings) : [];
  if (trustedProxies.some((range) => /\/0+$/.test(range))) {
    problems.push(
      "BHUKTANI_TRUSTED_PROXIES trusts everyone, so any caller could forge an address. List your proxies' addresses only.",
    );
  }
  if (outside) problems.push(...plainHttp("SUPABASE_URL", outside.auth.url, settings));
  if (outside && isSecretKey(outside.auth.publishableKey)) {
    problems.push(
      "SUPABASE_PUBLISHABLE_KEY holds a secret or service-role key, which bypasses every access rule. " +
        "Use the project's publishable key (sb_publishable_…) or its anon key.",
    );
  }
  if (outside && read("NODE_TLS_REJECT_UNAUTHORIZED") === "0") {
    problems.push(
      "NODE_TLS_REJECT_UNAUTHORIZED=0 would let anyone pose as a provider. Unset it, and name a private CA in NODE_EXTRA_CA_CERTS.",
    );
  }
  if (problems.length > 0) throw new SetupError(problems.join("\n"));
}
