import { refresh } from "next/cache";
import { z } from "zod";
import { AppError, notFound } from "@/lib/errors";
import type { FormAction, FormState } from "@/lib/form-state";
import type { Permission } from "@/lib/roles";
import { text } from "@/lib/schemas/fields";
import { answerForm, withInput } from "@/server/platform/http/form";
import { findInAnyRole, type Member } from "./member";
import { requireUser } from "./session";

/** The input of an action on one object. */
export const byId = z.object({ id: text(64) });

/** A dashboard's server action: who is asking, may they, parse, one domain call. */
export function memberAction<Input>(
  permission: Permission,
  schema: z.ZodType<Input>,
  work: (member: Member, input: Input) => Promise<FormState>,
): FormAction {
  return (_, form) =>
    answerForm(form, async () => {
      const member = await findInAnyRole(await requireUser(), {
        merchant: String(form.get("merchant")),
        mode: String(form.get("mode")),
      });
      if (!member) throw notFound("merchant");
      if (!member.may(permission)) throw new AppError("forbidden", `Your role, ${member.role}, does not allow this.`);
      return withInput(schema, form, async (input) => {
        const state = await work(member, input);
        refresh();
        return state;
      });
    });
}
