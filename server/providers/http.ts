import { excerpt } from "@/lib/text";
import { type Connection, ProviderUnreachable, type Reply } from "./provider";

type Post = NonNullable<Parameters<Connection["call"]>[1]>;

export function jsonPost(body: string, headers: Record<string, string> = {}): Post {
  return { method: "POST", headers: { "Content-Type": "application/json", ...headers }, body };
}

export function formPost(fields: Record<string, string>): Post {
  const headers = { "Content-Type": "application/x-www-form-urlencoded" };
  return { method: "POST", headers, body: String(new URLSearchParams(fields)) };
}

export function basicAuthorization(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
}

/** For a reply that is none of the protocol's: an outage, a proxy's error page. */
export function unusable({ status, body }: Reply): ProviderUnreachable {
  return new ProviderUnreachable(`HTTP ${status}: ${excerpt(body, 500)}`);
}
