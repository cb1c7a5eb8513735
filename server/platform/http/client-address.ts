/** Our own server sets this from the socket, over whatever a client sent. */
export const CLIENT_ADDRESS_HEADER = "x-bhuktani-client-address";

export function clientAddress(headers: Pick<Headers, "get">): string {
  return headers.get(CLIENT_ADDRESS_HEADER) ?? "unknown";
}
