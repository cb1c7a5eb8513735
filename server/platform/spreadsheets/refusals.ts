import { AppError } from "@/lib/errors";
import { MEGABYTE, type SheetLimits } from "@/lib/spreadsheets";
import type { Refusal } from "./parser/protocol";

type AnyRefusal = Refusal | { cause: "too_large" | "empty" };

function reasonOf(refusal: AnyRefusal, { maxBytes, maxRows }: SheetLimits): string {
  switch (refusal.cause) {
    case "too_large":
      return `The file is larger than ${maxBytes / MEGABYTE} MB. Remove its pictures and other sheets, or split it.`;
    case "too_many_rows":
      return `A sheet has more than ${maxRows.toLocaleString("en-IN")} rows. Split it into several files.`;
    case "too_much":
      return "The file holds too much to read once it is unpacked. Copy only the table into a new file, or save it as CSV UTF-8.";
    case "empty":
      return "The file has no rows.";
    case "pdf":
      return "This is a PDF, which has no cells to read. Use the Excel or CSV file that it was made from.";
    case "picture":
      return "This is a picture, which has no cells to read. Use an Excel or CSV file.";
    case "password":
      return "The file is protected by a password. Open it, and save a copy without one.";
    case "damaged":
      return "The workbook is damaged or incomplete. Download it again, or open it and save a new copy.";
    case "no_spreadsheet":
      return "This is not a spreadsheet. Use an .xlsx, .xls or CSV file.";
    case "not_utf8":
      return `Line ${refusal.row} is not in the UTF-8 encoding, so its letters could be misread. Save the file as .xlsx or as CSV UTF-8.`;
    case "open_quote":
      return `Row ${refusal.row} opens a quotation mark and does not close it. Remove the mark, or save the file as .xlsx.`;
  }
}

/** Names the cause, and what to do about it. */
export function refusalOf(refusal: AnyRefusal, limits: SheetLimits): AppError {
  return new AppError("invalid_request", reasonOf(refusal, limits));
}
