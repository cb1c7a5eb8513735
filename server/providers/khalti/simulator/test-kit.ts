import { randomText } from "@/lib/ids";
import { inField, type TestKit } from "@/server/providers/test-kit";
import { type Booking, takenOf } from "./booking";

const BACK = { Completed: undefined, Underpaid: undefined, "Partially Refunded": "part", Refunded: "all" } as const;

export const kit: TestKit<Booking> = {
  async openAccount(store, { previous }) {
    const secret_key = `live_secret_key_${randomText(32)}`;
    const merchant = previous ? await store.get(`key:${previous.secret_key}`) : `Merchant ${randomText(6)}`;
    if (previous) await store.put(`key:${previous.secret_key}`, null);
    await store.put(`key:${secret_key}`, merchant);
    return { secret_key };
  },
  checked: ["secret_key"],
  calls: { status: ["/lookup"], other: ["/initiate", "/refund"] },
  buttons: { takeBack: ["refund"], refundPart: ["refund_part"], underpay: ["underpay"], stick: ["stuck"] },
  misreport: { status: inField("status"), amount: inField("total_amount") },
  readdress: (url, from, to) => url.replaceAll(from, to).replace(/pidx=\w+&/, ""),
  takingsOf(booking) {
    const { orderId: id, status, paisa } = booking;
    if (!(status in BACK)) return [{ id, paisa: null }];
    return [{ id, paisa: takenOf(booking), back: BACK[status as keyof typeof BACK], fee: Math.round(paisa * 0.01) }];
  },
};
