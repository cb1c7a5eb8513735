import { randomText } from "@/lib/ids";
import { inField, type TestKit } from "@/server/providers/test-kit";
import type { Booking } from "./booking";

const BACK = { COMPLETE: undefined, PARTIAL_REFUND: "part", FULL_REFUND: "all" } as const;

export const kit: TestKit<Booking> = {
  async openAccount(store, { previous }) {
    const account = { product_code: previous?.product_code ?? `NP-ES-${randomText(6)}`, secret_key: randomText(24) };
    await store.put(`account:${account.product_code}`, account);
    return account;
  },
  checked: ["product_code", "secret_key"],
  calls: { status: ["/status"], other: [] },
  buttons: { takeBack: ["refund", "reverse"], refundPart: ["refund_part"], stick: ["ambiguous", "misspelt"] },
  misreport: { status: inField("status"), amount: inField("total_amount") },
  readdress(url, from, to) {
    const [address = "", data = ""] = url.split("?data=");
    return `${address.replace(from, to)}?data=${btoa(atob(data).replace(from, to))}`;
  },
  takingsOf: ({ uuid: id, status, paisa }) => [
    status in BACK ? { id, paisa, back: BACK[status as keyof typeof BACK] } : { id, paisa: null },
  ],
};
