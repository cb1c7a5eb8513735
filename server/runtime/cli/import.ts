import { Command, Option } from "commander";
import { LIST_FIELDS, type ListChoices } from "@/lib/customer-list";
import { MODES, type Mode } from "@/lib/mode";
import { parse } from "@/lib/parse";
import { importForm } from "@/lib/schemas/customer-list";
import { columnLetters } from "@/lib/spreadsheets";
import { type FileImport, importFile } from "@/server/selling/customer-import/import-file";
import { withTenant } from "./open";
import { print, wantsJson } from "./output";
import { columnOption, countFrom, openFile } from "./spreadsheet-options";

interface Flags {
  merchant: string;
  mode: Mode;
  dryRun?: true;
  plan?: string;
  startDate?: string;
  group?: string;
  sheet?: number;
  headerRow?: number;
  column?: ListChoices["columns"];
  groupInReference?: true;
  discountUnit?: ListChoices["discount_unit"];
}

function report({ sheets, list, counts, idleDiscounts }: FileImport, dryRun: boolean): string {
  const { sheet, columns, problems, skipped } = list;
  const mends = new Set(problems.flatMap(({ faults }) => faults.map(({ mendedBy }) => mendedBy)));
  return [
    sheets.length > 1 &&
      `Read only sheet ${sheets.indexOf(sheet) + 1} of ${sheets.length}, ${sheet.name}. See --sheet.`,
    `Columns: ${
      Object.entries(columns)
        .map(([field, column]) => `${field}=${columnLetters(column)}`)
        .join(" ") || "none"
    }`,
    skipped.length > 0 &&
      `Passed over as totals, headings or notes: ${skipped.length === 1 ? "row" : "rows"} ${skipped.join(", ")}`,
    ...problems.map(({ row, message }) => `Row ${row}: ${message}`),
    columns.name === undefined && "See --column and --header-row.",
    mends.has("group_in_reference") && "--group-in-reference makes 12 of 5A into 5A-12.",
    mends.has("discount_unit") && "--discount-unit says what a bare number is.",
    `${counts.created} new, ${counts.updated} changed, ${counts.unchanged} unchanged.`,
    `${counts.subscriptions} subscriptions, ${counts.openingDues} invoices for opening dues.`,
    counts.secondPlans > 0 && `${counts.secondPlans} of the subscriptions run beside another of the same customer's.`,
    counts.planChanges > 0 && `${counts.planChanges} customers move to another plan from their next period.`,
    idleDiscounts > 0 &&
      `${idleDiscounts === 1 ? "1 discount is not kept, because its row has" : `${idleDiscounts} discounts are not kept, because their rows have`} no plan. See --plan.`,
    (dryRun || problems.length > 0) && "Nothing was stored.",
  ]
    .filter(Boolean)
    .join("\n");
}

export const importCommand = new Command("import").description("bring in a spreadsheet");

importCommand
  .command("customers")
  .description("add or update customers from a list, all or nothing")
  .argument("<file>", "an .xlsx, .xls or CSV file")
  .requiredOption("--merchant <id>", "the merchant's id")
  .addOption(new Option("--mode <mode>").choices(MODES).makeOptionMandatory())
  .option("--dry-run", "check the list, and store nothing")
  .option("--plan <id>", "the plan for rows that name none")
  .option("--start-date <day>", "when plans start, in AD or BS (default: today)")
  .option("--group <name>", "the group for rows that name none")
  .option("--sheet <number>", "which sheet, from 1 (default: the first with names)", countFrom(1))
  .option("--header-row <number>", "the row of headings, or 0 for none", countFrom(0))
  .option(
    "--column <field=letter>",
    "such as name=B, or phone= to leave one out; may be repeated",
    columnOption(LIST_FIELDS),
  )
  .option("--group-in-reference", "put the group before each number, as in 5A-12")
  .addOption(new Option("--discount-unit <unit>", "of a discount that is a bare number").choices(["percent", "rupees"]))
  .action(async (path: string, flags: Flags, command: Command) => {
    const { merchant, mode, dryRun = false } = flags;
    const form = {
      ...parse(importForm, { group: flags.group, plan_id: flags.plan, start_date: flags.startDate }),
      file: await openFile(path),
      choices: {
        sheet: flags.sheet && flags.sheet - 1,
        header_row: flags.headerRow,
        columns: flags.column,
        group_in_reference: flags.groupInReference,
        discount_unit: flags.discountUnit,
      },
    };
    const result = await withTenant(merchant, mode, (tenant) => importFile(tenant, form, { dryRun }));
    const { customers } = result.list;
    const problems = result.list.problems.map(({ row, message }) => ({ row, message }));
    const { openingDues, secondPlans, planChanges, ...counts } = result.counts;
    const text = report(result, dryRun);
    print(
      command,
      {
        customers,
        problems,
        ...counts,
        second_plans: secondPlans,
        plan_changes: planChanges,
        opening_dues: openingDues,
      },
      text,
    );
    // Which sheet was read and which rows were not must not go unseen.
    if (wantsJson(command)) console.error(text);
    if (problems.length > 0) process.exitCode = 1;
  });
