// A merchant chooses where we post. Without this, that could be our own network or a cloud's metadata service.
import ipaddr from "ipaddr.js";
import { isInRanges, literalIp } from "@/server/platform/http/ip";

/** IPv6 outside this is unassigned, or embeds an IPv4 address. */
const GLOBAL_IPV6 = ["2000::/3"];

function isPublic(address: string): boolean {
  const parsed = ipaddr.process(address);
  return parsed.range() === "unicast" && (parsed.kind() === "ipv4" || isInRanges(address, GLOBAL_IPV6));
}

/** Why we will not connect to an IP address, or null if we will. */
export function refuseAddress(address: string, protocol: string, allowCidrs: string[]): string | null {
  if (isInRanges(address, allowCidrs)) return null;
  if (!isPublic(address)) return `${address} is not a public address`;
  return protocol === "https:" ? null : "a public address must use https";
}

/** What can be told from the URL alone. A host name is judged again at every connection, after DNS. */
export function refuseUrl(url: URL, allowCidrs: string[]): string | null {
  if (url.username || url.password) return "it must not hold a user name or password; check the signature instead";
  const isLocalhost = /(^|\.)localhost\.?$/.test(url.hostname);
  const address = isLocalhost ? "127.0.0.1" : literalIp(url.hostname);
  if (address) return refuseAddress(address, url.protocol, allowCidrs);
  const onlyLoopback = allowCidrs.every((cidr) => ipaddr.process(cidr.replace(/\/.*/, "")).range() === "loopback");
  return url.protocol === "http:" && onlyLoopback ? "a public address must use https" : null;
}
