import { basename } from "node:path";
import { Command, Option } from "commander";
import { AppError } from "@/lib/errors";
import { MODES, type Mode } from "@/lib/mode";
import { parse } from "@/lib/parse";
import { periodEnds } from "@/lib/schemas/statement-upload";
import { columnLetters } from "@/lib/spreadsheets";
import { DAY_ORDERS, type DayOrder, isReadable, type Layout, STATEMENT_FIELDS } from "@/lib/statement-upload";
import type { Finding } from "@/lib/statements";
import { type Opened, openStatement, STATEMENT_SOURCES } from "@/server/reports/statement-upload/open";
import { previewReconciliation, reconcile } from "@/server/reports/statements/reconcile";
import { withTenant } from "./open";
import { print } from "./output";
import { columnOption, countFrom, openFile } from "./spreadsheet-options";

interface Flags {
  merchant: string;
  mode: Mode;
  provider: string;
  dryRun?: true;
  sheet?: number;
  headerRow?: number;
  column?: Layout["columns"];
  dayOrder?: DayOrder;
  moved?: string[];
  notMoved?: string[];
  from?: string;
  to?: string;
  bank?: boolean;
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Only the dashboard's decisions go by it. */
function withoutSubject({ subject: _, ...finding }: Finding): Omit<Finding, "subject"> {
  return finding;
}

function howRead({ sheets, table, reading: { columns, leftOut } }: Opened): string {
  const mapping = Object.entries(columns).map(([field, column]) => `${field}=${columnLetters(column)}`);
  return [
    ...(sheets.length > 1
      ? [`Read only sheet ${sheets.indexOf(table.sheet) + 1} of ${sheets.length}. See --sheet.`]
      : []),
    `Columns: ${mapping.join(" ") || "none"}. See --column and --header-row.`,
    `Left out: ${leftOut.paid_out} paid out, ${leftOut.not_moved} not completed, ${leftOut.zero} with no amount, ${leftOut.other} totals or notes.`,
  ].join("\n");
}

function whyUnread({ reading: { problems, twoWayDate, statuses } }: Opened): string {
  return [
    ...problems.map(
      ({ row, cell, message }) => `${row ? `Row ${row}: ` : ""}${cell ? `${cell} ${message}.` : message}`,
    ),
    ...(twoWayDate?.order === null
      ? [`The date ${twoWayDate.example} can be read two ways. Give --day-order day_first or month_first.`]
      : []),
    ...statuses
      .filter(([, hasMoved]) => hasMoved === null)
      .map(([status]) => `Does the status "${status}" mean that money moved? Give it to --moved or --not-moved.`),
  ].join("\n");
}

export const reconcileCommand = new Command("reconcile")
  .description("set a provider's or a bank's statement against the ledger")
  .argument("<file>", "an .xlsx, .xls or CSV file")
  .requiredOption("--merchant <id>", "the merchant's id")
  .addOption(new Option("--mode <mode>").choices(MODES).makeOptionMandatory())
  .addOption(
    new Option("--provider <name>", "whose payments it lists").choices(STATEMENT_SOURCES).makeOptionMandatory(),
  )
  .option("--dry-run", "store nothing, and ask no provider")
  .option("--sheet <number>", "which sheet, from 1", countFrom(1))
  .option("--header-row <number>", "the row of headings, or 0 for none", countFrom(0))
  .option(
    "--column <field=letter>",
    "such as amount=E, or fee= to leave one out; may be repeated",
    columnOption(STATEMENT_FIELDS),
  )
  .addOption(new Option("--day-order <order>", "where no date in the file shows it").choices(DAY_ORDERS))
  .option("--moved <status>", "an unknown status that means money moved; may be repeated", collect)
  .option("--not-moved <status>", "one that means it did not; may be repeated", collect)
  .option("--from <day>", "the first day that it covers, in AD or BS")
  .option("--to <day>", "the last day that it covers")
  .option("--bank", "it is a bank's, whose credits may each pool a day's payments")
  .option("--no-bank", "it is not, though its layout is a bank's")
  .action(async (path: string, flags: Flags, command: Command) => {
    const { merchant, mode, provider, moved = [], notMoved = [] } = flags;
    const upload = {
      ...parse(periodEnds, { from: flags.from, to: flags.to }),
      provider,
      file: await openFile(path),
      name: basename(path),
      choices: {
        sheet: flags.sheet && flags.sheet - 1,
        header_row: flags.headerRow,
        columns: flags.column,
        day_order: flags.dayOrder,
        statuses: [...moved, ...notMoved].map((status): [string, boolean] => [status, moved.includes(status)]),
        is_bank: flags.bank,
      },
    };
    const result = await withTenant(merchant, mode, async (tenant) => {
      const opened = await openStatement(tenant, upload);
      if (!isReadable(opened.reading))
        throw new AppError("invalid_request", `${whyUnread(opened)}\n${howRead(opened)}`);
      console.error(howRead(opened));
      if (flags.dryRun) return previewReconciliation(tenant, opened.statement);
      const reconciled = await reconcile(tenant, opened.statement);
      await opened.remember();
      return reconciled;
    });
    const shown = {
      ...result,
      amount_differs: result.amount_differs.map(withoutSubject),
      only_in_statement: result.only_in_statement.map(withoutSubject),
      only_in_ledger: result.only_in_ledger.map(withoutSubject),
    };
    print(command, shown, JSON.stringify(shown, null, 2));
  });
