/** Our own server sets this from the socket, over whatever a client sent. */
export const CLIENT_IP_HEADER = "x-bhuktani-client-address";

export function clientIp(headers: Pick<Headers, "get">): string {
  return headers.get(CLIENT_IP_HEADER) ?? "unknown";
}
