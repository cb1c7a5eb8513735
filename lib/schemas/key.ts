import { z } from "zod";

export const apiScope = z.enum([
  "payments:read",
  "payments:write",
  "refunds:read",
  "refunds:write",
  "payouts:read",
  "payouts:write",
  "payment_links:read",
  "payment_links:write",
  "events:read",
  "webhooks:read",
  "webhooks:write",
  "signing_keys:read",
  "signing_keys:write",
  "sandbox",
]);
export type ApiScope = z.infer<typeof apiScope>;

/** What the dashboard shows of an API key. */
export interface ApiKey {
  id: string;
  name: string;
  last_four: string;
  created_at: Date;
  last_used_at: Date | null;
  revoked_at: Date | null;
}
