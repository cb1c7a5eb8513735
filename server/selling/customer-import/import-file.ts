import { type ImportCounts, LIST_LIMITS } from "@/lib/customer-list";
import { LANGUAGES } from "@/lib/language/languages";
import type { ImportForm } from "@/lib/schemas/customer-list";
import type { Sheet } from "@/lib/spreadsheets";
import { readSpreadsheet } from "@/server/platform/spreadsheets/read";
import type { Tenant } from "@/server/platform/tenant";
import { importCustomers } from "@/server/selling/customers/import";
import type { ImportOptions } from "@/server/selling/customers/plan-import";
import { type CustomerList, readCustomerList, wholeRow } from "./list";

/** In both languages, since an invoice's lines cannot change and its payer may read either. */
const OPENING_DESCRIPTION = [LANGUAGES.en, LANGUAGES.ne].map((t) => t("Opening dues")).join(" / ");

export interface FileImport {
  sheets: Sheet[];
  /** Its problems include those with what is already stored. */
  list: CustomerList;
  counts: ImportCounts;
  /** Rows with a discount and no plan to take it off. */
  idleDiscounts: number;
}

/** Reads a file and, unless it is a dry run or any row has a problem, stores its customers. */
export async function importFile(
  tenant: Tenant,
  form: ImportForm,
  options: Pick<ImportOptions, "dryRun">,
): Promise<FileImport> {
  const sheets = await readSpreadsheet(tenant.app, form.file ?? "", LIST_LIMITS);
  const list = readCustomerList(sheets, { ...form.choices, group: form.group });
  // The good rows are tried even beside bad ones, so that every problem is named at once.
  const { problems, ...counts } = await importCustomers(tenant, list.customers, {
    openingDescription: OPENING_DESCRIPTION,
    planId: form.plan_id,
    startDate: form.start_date,
    dryRun: options.dryRun || list.problems.length > 0,
  });
  const byRow = Map.groupBy(problems, ({ row }) => row);
  const refused = [...byRow].map(([row, own]) => wholeRow(row, ...own.map(({ message }) => message)));
  const customers = list.customers.filter(({ row }) => !byRow.has(row));
  return {
    sheets,
    list: { ...list, customers, problems: [...list.problems, ...refused].sort((a, b) => a.row - b.row) },
    counts,
    idleDiscounts: form.plan_id ? 0 : customers.filter(({ discount, plan }) => discount && !plan).length,
  };
}
