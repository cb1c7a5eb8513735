import { refresh } from "next/cache";
import { notFound } from "next/navigation";
import type { z } from "zod";
import type { FormAction, FormState } from "@/lib/form-state";
import type { Scope } from "@/lib/mode";
import { requireUser } from "@/server/accounts/auth/session";
import { type App, currentApp } from "@/server/platform/app";
import { answerForm, withInput } from "@/server/platform/http/form";
import { loadTenant, type Tenant } from "@/server/platform/tenant";
import { isAdmin } from "./admins";

/** Someone who runs this installation. Their reads span merchants, so they go round row-level security. */
export interface Admin {
  app: App;
  email: string;
  /** What they do as this tenant shows in its audit log, under their name. */
  tenant(scope: Scope): Promise<Tenant>;
}

/** The first line of every admin page. To anyone else, the pages do not exist. */
export async function requireAdmin(): Promise<Admin> {
  const app = currentApp();
  const { id, email } = await requireUser();
  if (!(await isAdmin(app, id))) notFound();
  return { app, email, tenant: (scope) => loadTenant(app, scope, { kind: "admin", name: email }) };
}

export function adminAction<Input>(
  schema: z.ZodType<Input>,
  work: (admin: Admin, input: Input) => Promise<FormState>,
): FormAction {
  return (_, form) =>
    answerForm(form, async () => {
      const admin = await requireAdmin();
      const state = await withInput(schema, form, (input) => work(admin, input));
      refresh();
      return state;
    });
}
