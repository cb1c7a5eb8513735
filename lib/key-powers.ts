import { may, type Permission, type Role } from "./roles";
import { type ApiScope, apiScope } from "./schemas/key";

/** What someone must be allowed in the dashboard to give a key each scope that changes something. */
const NEEDS: Record<Exclude<ApiScope, `${string}:read`>, Permission> = {
  "payments:write": "manage_payments",
  "refunds:write": "refund",
  "payouts:write": "manage_payments",
  "payment_links:write": "manage_payments",
  "customers:write": "manage_billing",
  "invoices:write": "manage_billing",
  "subscriptions:write": "manage_billing",
  "webhooks:write": "manage_integration",
  "signing_keys:write": "manage_integration",
  sandbox: "manage_integration",
};

export function scopesOf(role: Role): ApiScope[] {
  const needs: Partial<Record<ApiScope, Permission>> = NEEDS;
  return apiScope.options.filter((scope) => may(role, needs[scope] ?? "read"));
}

/** The first of a key's scopes that is beyond a role. Null stands for every scope. */
export function scopeBeyond(role: Role, scopes: string[] | null): string | undefined {
  const allowed: string[] = scopesOf(role);
  return (scopes ?? apiScope.options).find((scope) => !allowed.includes(scope));
}
