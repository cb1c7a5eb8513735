import type { SearchParams } from "@/lib/feed";
import { ownPath } from "@/lib/paths";
import { currentApp } from "@/server/platform/app";
import { grantEmailProof } from "./email-proof";
import { explain, isTransient } from "./errors";
import { requestAuth } from "./session";
import { dropUnprovenPassword } from "./users";

/** Our templates send a `token_hash`, and Supabase's own a `code`. */
export interface EmailLink {
  kind: "token_hash" | "code";
  secret: string;
}

export const LINK_SECRET = /^[\w-]{1,200}$/;

export function confirmUrl(next: string): string {
  return `${currentApp().settings.url}/auth/confirm?next=${encodeURIComponent(next)}`;
}

/** Parses the URL of an email's link, without using the link up. */
export function readEmailLink(query: SearchParams): { link: EmailLink; isRecovery: boolean; next: string } | null {
  const kind = query.token_hash ? "token_hash" : "code";
  const secret = query[kind];
  if (typeof secret !== "string" || !LINK_SECRET.test(secret)) return null;
  // Our templates pass on what `confirmUrl` made.
  const next = ownPath(query.next ?? URL.parse(String(query.redirect_to))?.searchParams.get("next"));
  return { link: { kind, secret }, isRecovery: query.type === "recovery" || next === "/reset-password", next };
}

/** Signs in with a link, and says whether it still worked. An outage or a limit throws, and leaves it unspent. */
export async function spendEmailLink({ kind, secret }: EmailLink, type: "email" | "recovery"): Promise<boolean> {
  const auth = await requestAuth();
  if (kind === "token_hash") await dropUnprovenPassword(currentApp(), { tokenHash: secret });
  const { data, error } =
    kind === "token_hash"
      ? await auth.verifyOtp({ token_hash: secret, type })
      : await auth.exchangeCodeForSession(secret);
  if (error && isTransient(error)) throw explain(error);
  if (data.user) await grantEmailProof(data.user.id);
  return data.user !== null;
}
