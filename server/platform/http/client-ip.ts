import type { IncomingMessage } from "node:http";
import ipaddr from "ipaddr.js";

/** Our own server sets this from the socket, over whatever a client sent. */
export const CLIENT_IP_HEADER = "x-bhuktani-client-address";

export function setClientIp(request: IncomingMessage, ip: string): void {
  request.headers[CLIENT_IP_HEADER] = ip;
}

export function clientIp(headers: Pick<Headers, "get">): string {
  return headers.get(CLIENT_IP_HEADER) ?? "unknown";
}

/** What a limit counts: an IPv4 address, or an IPv6 /64, since one subscriber may use any address in that. */
export function clientNetwork(headers: Pick<Headers, "get">): string {
  const ip = clientIp(headers);
  // A careless proxy can pass on any text, and an index takes only so much.
  if (!ipaddr.IPv6.isValid(ip)) return ip.slice(0, 64);
  const address = ipaddr.process(ip);
  return address.kind() === "ipv4" ? address.toString() : `${ipaddr.IPv6.networkAddressFromCIDR(`${address}/64`)}/64`;
}
