import type { SimulatorHost } from "@/server/providers/simulator";
import { listTakings, rupeesOf } from "@/server/providers/simulator-statement";
import { type Booking, takenOf, tookMoney } from "./booking";

const HEADINGS = [
  ...["Transaction ID", "Transaction Type", "Transaction State", "Transaction Date", "Transaction Time", "Service"],
  ...["Description", "From", "To", "Username", "Fullname", "Branch", "Purpose", "Remarks", "Reference"],
  ...["Amount(-) Rs", "Amount(+) Rs", "Balance"],
];

/** In the layout of a wallet's history, which has neither the merchant's reference nor a fee. */
export async function statement(host: SimulatorHost): Promise<string[][]> {
  const takings = await listTakings<Booking>(host, (booking) => {
    const status = booking.status === "Underpaid" ? "Completed" : booking.status;
    const taking = { reference: booking.transactionId, order: booking.orderId, paisa: takenOf(booking), status };
    return tookMoney(status) ? [taking] : [];
  });
  let balance = 0;
  const rows = takings.map(({ reference, day, clock, paisa, status = "" }) => {
    balance += paisa;
    const cells: Record<string, string> = {
      "Transaction ID": reference,
      "Transaction Type": "Wallet payment",
      "Transaction State": status,
      "Transaction Date": day,
      "Transaction Time": clock,
      Description: `Payment of Rs ${rupeesOf(paisa)} from Test Payer`,
      "Amount(+) Rs": rupeesOf(paisa),
      Balance: rupeesOf(balance),
    };
    return HEADINGS.map((heading) => cells[heading] ?? "");
  });
  return [HEADINGS, ...rows.reverse()];
}
