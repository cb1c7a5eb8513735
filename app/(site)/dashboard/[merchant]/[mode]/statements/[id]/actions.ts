"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { dashboardPath } from "@/lib/paths";
import { text } from "@/lib/schemas/fields";
import { byId, memberAction } from "@/server/accounts/auth/member-action";
import { confirmLine, decideSuggestion, explainFinding } from "@/server/reports/statements/decide";
import { matchAgain } from "@/server/reports/statements/task";
import { removeStatement } from "@/server/reports/statements/upload";

const bySubject = byId.extend({ subject: text(64) });

export const decideSuggestionAction = memberAction(
  "reconcile",
  bySubject.extend({ is_right: z.stringbool() }),
  async ({ tenant }, { id, subject, is_right }) => {
    await decideSuggestion(tenant, { statementId: id, subject }, is_right);
    return {};
  },
);

export const confirmLineAction = memberAction("reconcile", bySubject, async ({ tenant }, { id, subject }) => {
  await confirmLine(tenant, { statementId: id, subject });
  return {};
});

export const explainFindingAction = memberAction(
  "reconcile",
  bySubject.extend({ note: text(500).optional() }),
  async ({ tenant }, { id, subject, note }) => {
    await explainFinding(tenant, { statementId: id, subject }, note ?? null);
    return {};
  },
);

export const matchAgainAction = memberAction("reconcile", byId, async ({ tenant }, { id }) => {
  await matchAgain(tenant, id);
  return {};
});

export const removeStatementAction = memberAction("reconcile", byId, async ({ tenant }, { id }) => {
  await removeStatement(tenant, id);
  return redirect(dashboardPath(tenant, "/statements"));
});
