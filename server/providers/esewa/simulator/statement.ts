import type { SimulatorHost } from "@/server/providers/simulator";
import { listTakings, rupeesOf } from "@/server/providers/simulator-statement";
import type { Booking } from "./booking";

const HEADINGS = ["Reference Code", "Date Time", "Description", "Dr.", "Cr.", "Status", "Balance (NPR)", "Channel"];

/** In the layout of a wallet's statement, which has neither the merchant's reference nor a fee. */
export async function statement(host: SimulatorHost): Promise<string[][]> {
  const takings = await listTakings<Booking>(host, ({ code, uuid, paisa, status }) =>
    ["COMPLETE", "PARTIAL_REFUND", "FULL_REFUND"].includes(status)
      ? [{ reference: code, order: uuid, paisa, status }]
      : [],
  );
  let balance = 0;
  const rows = takings.map(({ reference, day, clock, paisa, status = "" }) => {
    balance += paisa;
    const money = ["0.0", rupeesOf(paisa), status, rupeesOf(balance)];
    return [reference, `${day} ${clock}.0`, "Fund Transferred by Test Payer", ...money, "App"];
  });
  return [["Statement Report"], HEADINGS, ...rows.reverse(), ["", "", "Total", "0.0", rupeesOf(balance)]];
}
