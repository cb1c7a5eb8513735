"use server";

import type { ImportState } from "@/lib/customer-list";
import { importForm } from "@/lib/schemas/customer-list";
import { memberAction } from "@/server/accounts/auth/member-action";
import { importFile } from "@/server/selling/customer-import/import-file";
import { previewOf } from "@/server/selling/customer-import/preview";

export const previewImportAction = memberAction(
  "manage_billing",
  importForm,
  async ({ tenant }, form): Promise<ImportState> => ({
    preview: previewOf(await importFile(tenant, form, { dryRun: true })),
  }),
);

export const importCustomersAction = memberAction(
  "manage_billing",
  importForm,
  async ({ tenant }, form): Promise<ImportState> => {
    const result = await importFile(tenant, form, { dryRun: false });
    return result.list.problems.length > 0 ? { preview: previewOf(result) } : { imported: result.counts };
  },
);
