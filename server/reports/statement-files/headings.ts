// What a statement's columns may be called: in the layouts that have been seen, and in general.
import type { DayOrder, PresetName, StatementColumns, StatementField } from "@/lib/statement-upload";
import { type ColumnNames, columnMatcher } from "@/server/platform/spreadsheets/header";

const names = (list: string): string[] => list.split(/,\s+/);

const CREDIT = names(`credit, cr, credit amount, cr amount, amount(+), deposit, deposits, deposit amount, money in,
  paid in, received, amount received, क्रेडिट, जम्मा`);
const CURRENCIES = ["", " Rs", " NPR", " NRs", " in Rs", " in NPR", " रु"];
const inRupees = (list: string[]): string[] => list.flatMap((name) => CURRENCIES.map((unit) => name + unit));

/** A net amount is absent: a line is what the payer paid, before any fee. */
const GENERAL: ColumnNames<StatementField> = {
  provider_reference: names(`provider reference, fonepay transaction id, fonepay trace id, nqr txn id, transaction id,
    txn id, tran id, transaction code, reference code, transaction reference, transaction no, transaction number, txn no,
    trace id, reference, reference no, reference number, reference id, ref, ref no, ref id, retrieval reference number,
    rrn, idx, cheque no, chq no, कारोबार नम्बर, कारोबार नं, कारोबार आईडी, सन्दर्भ, सन्दर्भ नम्बर, सन्दर्भ नं`),
  our_reference: names(`our reference, merchant transaction id, merchant txn id, merchant reference, transaction uuid,
    purchase order id, prn, order id, order no, order reference, payment id, bill id, merchant bill no, bill no,
    invoice no, remarks1, अर्डर नम्बर, बिल नम्बर, बिल नं`),
  date: names(`date time, date and time, transaction date time, transmission date time, transaction date, txn date,
    tran date, date, date AD, created date, created on, created at, payment date, paid on, paid at, posting date, rec date,
    timestamp, value date, date BS, miti, कारोबार मिति, मिति`),
  time: names("transaction time, txn time, time, समय"),
  amount: inRupees([
    ...CREDIT,
    ...names(
      `transaction amount, txn amount, gross amount, gross, amount, amt, paid amount, total amount, कारोबार रकम, रकम`,
    ),
  ]),
  debit: inRupees(
    names(`debit, dr, debit amount, dr amount, amount(-), withdraw, withdrawal, withdrawals, withdrawal amount,
      money out, paid out, डेबिट, खर्च`),
  ),
  direction: names("dr/cr, cr/dr, debit/credit, credit/debit, d/c, direction, डेबिट/क्रेडिट"),
  status: names(`payment status, transaction status, transaction state, txn status, status, state, स्थिति, अवस्था`),
  fee: inRupees(
    names("fee, fees, fee amount, transaction fee, service charge, charge, charges, commission, mdr, शुल्क, सेवा शुल्क"),
  ),
  description: names(`description, merchant description, particulars, narration, details, transaction details, remarks,
    remarks2, विवरण, कैफियत`),
};

export const guessColumns = columnMatcher(GENERAL);
/** A column of these may hold Dr and Cr marks, or anything else. */
export const findTypeColumn = columnMatcher({ type: names("type, transaction type, txn type, tran type") });

export interface Preset {
  name: PresetName;
  /** Null unless the row has every heading of the layout. */
  match(cells: string[]): StatementColumns | null;
  dayOrder?: DayOrder;
  isBank?: true;
}

function exactly(headings: Partial<Record<StatementField, string>>): Preset["match"] {
  const match = columnMatcher(Object.fromEntries(Object.entries(headings).map(([field, name]) => [field, [name]])));
  return (cells) => {
    const columns = match(cells);
    return Object.keys(columns).length === Object.keys(headings).length ? { ...columns } : null;
  };
}

const findBalance = columnMatcher({
  balance: inRupees(names("balance, ledger balance, running balance, closing balance, मौज्दात, बाँकी")),
});

/** Banks word their headings differently. All have a running balance, and none has a status. */
function matchBank(cells: string[]): StatementColumns | null {
  const columns = guessColumns(cells);
  const isTwoSided = (columns.debit ?? columns.direction) !== undefined && columns.amount !== undefined;
  return isTwoSided && columns.status === undefined && findBalance(cells).balance !== undefined ? columns : null;
}

export const PRESETS: Preset[] = [
  {
    name: "esewa",
    match: exactly({
      provider_reference: "Reference Code",
      date: "Date Time",
      description: "Description",
      debit: "Dr.",
      amount: "Cr.",
      status: "Status",
    }),
  },
  {
    name: "khalti",
    match: exactly({
      provider_reference: "Transaction ID",
      status: "Transaction State",
      date: "Transaction Date",
      time: "Transaction Time",
      description: "Description",
      debit: "Amount(-) Rs",
      amount: "Amount(+) Rs",
    }),
  },
  {
    name: "nps",
    match: exactly({
      provider_reference: "Transaction Id",
      our_reference: "Merchant Transaction Id",
      description: "Merchant Description",
      amount: "Transaction Amount",
      status: "Status",
      fee: "Service Charge",
      date: "Created Date",
    }),
    dayOrder: "month_first",
  },
  { name: "bank", match: matchBank, isBank: true },
];
