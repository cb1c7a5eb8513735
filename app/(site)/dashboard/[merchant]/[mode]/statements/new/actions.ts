"use server";

import { redirect } from "next/navigation";
import type { z } from "zod";
import { dashboardPath } from "@/lib/paths";
import { statementForm } from "@/lib/schemas/statement-upload";
import { isReadable, type UploadState } from "@/lib/statement-upload";
import { memberAction } from "@/server/accounts/auth/member-action";
import type { Tenant } from "@/server/platform/tenant";
import { type Opened, openStatement } from "@/server/reports/statement-upload/open";
import { previewOf } from "@/server/reports/statement-upload/preview";
import { unpack } from "@/server/reports/statement-upload/unpack";
import { uploadStatement } from "@/server/reports/statements/upload";

async function open(tenant: Tenant, form: z.infer<typeof statementForm>): Promise<Opened> {
  return openStatement(tenant, { ...form, file: await unpack(form.file), name: form.file.name });
}

export const previewStatementAction = memberAction(
  "reconcile",
  statementForm,
  async ({ tenant }, form): Promise<UploadState> => ({ preview: previewOf(await open(tenant, form)) }),
);

export const uploadStatementAction = memberAction(
  "reconcile",
  statementForm,
  async ({ tenant }, form): Promise<UploadState> => {
    const opened = await open(tenant, form);
    if (!isReadable(opened.reading)) return { preview: previewOf(opened) };
    const id = await uploadStatement(tenant, opened.statement);
    await opened.remember();
    redirect(dashboardPath(tenant, `/statements/${id}`));
  },
);
