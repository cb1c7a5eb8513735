export type Role = "owner" | "admin" | "developer" | "viewer";

const ALLOWED = {
  read: ["owner", "admin", "developer", "viewer"],
  manage_payments: ["owner", "admin", "developer"],
  manage_integration: ["owner", "admin", "developer"],
  // These decide where the money goes.
  refund: ["owner", "admin"],
  manage_credentials: ["owner", "admin"],
  manage_business: ["owner", "admin"],
} satisfies Record<string, Role[]>;

export type Permission = keyof typeof ALLOWED;

export function may(role: Role, permission: Permission): boolean {
  const roles: Role[] = ALLOWED[permission];
  return roles.includes(role);
}
