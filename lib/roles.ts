import type { Phrase } from "./language/language";
import type { Mode } from "./mode";

export const ROLES = ["owner", "admin", "developer", "viewer", "cashier"] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_NAMES: Record<Role, Phrase> = {
  owner: "Owner",
  admin: "Admin",
  developer: "Developer",
  viewer: "Viewer",
  cashier: "Cashier",
};

export const ROLE_POWERS: Record<Role, Phrase> = {
  owner: "Can do everything, and decides who else is an owner.",
  admin: "Can do all that a developer can, refund, and change credentials, the profile and the team.",
  developer: "Can create payments and links, use the counter, and manage keys and webhooks.",
  viewer: "Can look and export, and change nothing.",
  cashier: "Can use the counter and see their own day, and nothing else.",
};

export interface Teammate {
  id: string;
  email: string;
  role: Role;
}

/** An API key or a signing key, as the team's page shows it beside its maker. */
export interface MadeKey {
  id: string;
  kind: "api" | "signing";
  mode: Mode;
  name: string;
  scopes: string[] | null;
}

export interface Invitation {
  id: string;
  role: Role;
  note: string | null;
  expires_at: Date;
}

const ALLOWED = {
  read: ["owner", "admin", "developer", "viewer"],
  use_counter: ["owner", "admin", "developer", "cashier"],
  manage_payments: ["owner", "admin", "developer"],
  manage_billing: ["owner", "admin", "developer"],
  manage_integration: ["owner", "admin", "developer"],
  // These decide where the money goes.
  refund: ["owner", "admin"],
  reconcile: ["owner", "admin"],
  manage_credentials: ["owner", "admin"],
  manage_business: ["owner", "admin"],
  manage_security: ["owner"],
} satisfies Record<string, Role[]>;

export type Permission = keyof typeof ALLOWED;

export function may(role: Role, permission: Permission): boolean {
  const roles: Role[] = ALLOWED[permission];
  return roles.includes(role);
}
