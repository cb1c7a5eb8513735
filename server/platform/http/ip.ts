import { isIP } from "node:net";
import ipaddr from "ipaddr.js";

export const LOOPBACK_CIDRS = ["127.0.0.0/8", "::1/128"];

/** The IP address that a URL's hostname spells, or null for a name. */
export function literalIp(hostname: string): string | null {
  const bare = hostname.replace(/^\[|\]$/g, "");
  return isIP(bare) ? bare : null;
}

/** A range, or one address. */
export function isCidr(text: string): boolean {
  return ipaddr.isValidCIDR(text) || isIP(text) !== 0;
}

export function isInRanges(address: string, cidrs: string[]): boolean {
  const parsed = ipaddr.process(address);
  return cidrs.some((cidr) => {
    const [range, bits] = ipaddr.parseCIDR(cidr.includes("/") ? cidr : `${cidr}/${isIP(cidr) === 4 ? 32 : 128}`);
    return range.kind() === parsed.kind() && parsed.match(range, bits);
  });
}

export function isLoopbackHost(hostname: string): boolean {
  const address = literalIp(hostname);
  return address === null ? hostname === "localhost" : isInRanges(address, LOOPBACK_CIDRS);
}
