import { type Kysely, sql } from "kysely";
import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import { AppError } from "@/lib/errors";
import { looksLikeId } from "@/lib/ids";
import { counterPath, SECURITY_PATH } from "@/lib/paths";
import { may, type Permission, type Role } from "@/lib/roles";
import { type App, currentApp } from "@/server/platform/app";
import type { DB } from "@/server/platform/db/generated";
import { TENANT_COLUMNS, type Tenant, type TenantRow, tenantOf } from "@/server/platform/tenant";
import { requireUser, type User } from "./session";

export interface Membership extends Omit<TenantRow, "merchant_id" | "mode"> {
  merchantId: string;
  merchantName: string;
  role: Role;
  requiresSecondFactor: boolean;
}

/** A signed-in person at one merchant, in one mode. */
export interface Member extends Membership {
  user: User;
  /** For changes. */
  tenant: Tenant;
  /** For reads: runs them under row-level security, as this person. */
  read<T>(work: (tenant: Tenant) => Promise<T>): Promise<T>;
  may(permission: Permission): boolean;
}

/** The parameters that every dashboard URL has. */
export interface DashboardParams {
  merchant: string;
  mode: string;
}

/** Someone who has a second factor reads nothing without the id of a session in which they gave it. */
export function asUser<T>(
  app: App,
  userId: string,
  work: (db: Kysely<DB>) => Promise<T>,
  sessionId?: string,
): Promise<T> {
  const claims = JSON.stringify({ sub: userId, role: "authenticated", session_id: sessionId });
  return app.db.transaction().execute(async (db) => {
    // Hosted Supabase's auth.uid() reads either setting, and the embedded one only the second.
    await sql`select
      set_config('request.jwt.claims', ${claims}, true),
      set_config('request.jwt.claim.sub', ${userId}, true),
      set_config('role', 'authenticated', true)`.execute(db);
    return work(db);
  });
}

/** Not under row-level security, which hides a business that requires a second factor from a member who has none. */
export const membershipsOf: (userId: string) => Promise<Membership[]> = cache((userId: string) =>
  currentApp()
    .db.selectFrom("members")
    .innerJoin("merchants", "merchants.id", "members.merchant_id")
    .select(["merchant_id as merchantId", "name as merchantName", "role", ...TENANT_COLUMNS])
    .select("requires_second_factor as requiresSecondFactor")
    .where("user_id", "=", userId)
    .orderBy("members.created_at")
    .execute(),
);

const isOpenTo = (user: User, membership: Membership): boolean =>
  user.hasSecondFactor || !membership.requiresSecondFactor;

export async function openMemberships(user: User): Promise<Membership[]> {
  return (await membershipsOf(user.id)).filter((membership) => isOpenTo(user, membership));
}

/** Their names. */
export async function businessesRequiringSecondFactor(userId: string): Promise<string[]> {
  return (await membershipsOf(userId)).flatMap((one) => (one.requiresSecondFactor ? [one.merchantName] : []));
}

/** Sends a member who lacks a second factor that the business requires to set one up. */
export async function findInAnyRole(user: User, params: DashboardParams): Promise<Member | null> {
  const app = currentApp();
  const membership = (await membershipsOf(user.id)).find(({ merchantId }) => merchantId === params.merchant);
  const mode = app.settings.modes.find((served) => served === params.mode);
  if (!membership || !mode) return null;
  if (!isOpenTo(user, membership)) redirect(SECURITY_PATH);
  const tenant = tenantOf(
    app,
    { ...membership, merchant_id: membership.merchantId, mode },
    { kind: "user", name: user.email },
  );
  return {
    ...membership,
    user,
    tenant,
    read: (work) => asUser(app, user.id, (db) => work({ ...tenant, db }), user.sessionId),
    may: (permission) => may(membership.role, permission),
  };
}

/** Null also for a member whose role lacks the permission. A cashier lacks even "read". */
export async function findMember(
  user: User,
  params: DashboardParams,
  permission: Permission = "read",
): Promise<Member | null> {
  const member = await findInAnyRole(user, params);
  return member?.may(permission) ? member : null;
}

/** A cashier's one page, in live mode, so that nobody is left taking test payments for real ones. */
export function cashierPath({ merchantId }: Membership): string {
  const { modes } = currentApp().settings;
  return counterPath({ merchantId, mode: modes.includes("live") ? "live" : "test" });
}

/** The first line of every dashboard page. Someone else's merchant is a 404, like one that does not exist. */
export async function pageMember(params: Promise<DashboardParams>, permission: Permission = "read"): Promise<Member> {
  const member = await findInAnyRole(await requireUser(), await params);
  if (member?.may(permission)) return member;
  return member?.role === "cashier" ? redirect(cashierPath(member)) : notFound();
}

/** Reads the object that a page is about, and shows the 404 page if there is none. */
export async function or404<T>(id: string, read: () => Promise<T>): Promise<T> {
  if (!looksLikeId(id)) notFound();
  return read().catch((error: unknown) => {
    if (error instanceof AppError && error.code === "not_found") notFound();
    throw error;
  });
}

export function readOr404<T>(member: Member, id: string, work: (tenant: Tenant) => Promise<T>): Promise<T> {
  return or404(id, () => member.read(work));
}
