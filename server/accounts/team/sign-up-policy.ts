import type { App } from "@/server/platform/app";
import { findInvitation } from "./invitations";

export const SIGN_UP_CLOSED = "This gateway takes new people by invitation only. Ask someone on the team for a link.";
export const NEW_BUSINESS_CLOSED =
  "On this gateway only an owner can add a business. To join one, ask someone on its team for an invitation.";

/** `next` is where the newcomer goes afterwards, which for an invited one is the invitation. */
export async function maySignUp(app: App, next: string): Promise<boolean> {
  if (app.settings.signUp === "open") return true;
  const token = /^\/invite\/([^/]+)$/.exec(next)?.[1];
  return token !== undefined && (await findInvitation(app, token)) !== undefined;
}

/** A project's Auth takes sign-ups without passing our form, so an account alone must be worth nothing. */
export async function mayCreateBusiness({ db, settings }: App, userId: string): Promise<boolean> {
  if (settings.signUp === "open") return true;
  const owned = db.selectFrom("members").select("role").where("user_id", "=", userId).where("role", "=", "owner");
  return (await owned.executeTakeFirst()) !== undefined;
}
