import { randomText } from "@/lib/ids";
import { newKeyPair } from "@/server/providers/simulator-keys";
import type { TestKit } from "@/server/providers/test-kit";
import type { Booking } from "./script";

const inRows = (name: string) => async (body: string, value: string | number) => {
  const reply: { responseBody: object[] } = JSON.parse(body);
  return JSON.stringify({ ...reply, responseBody: reply.responseBody.map((row) => ({ ...row, [name]: value })) });
};

export const kit: TestKit<Booking> = {
  async openAccount(store, { previous }) {
    const login = {
      acquirer_id: "00009901",
      merchant_id: previous?.merchant_id ?? `M${randomText(10)}`,
      merchant_name: "Test Shop",
      merchant_category_code: "5411",
      username: previous?.username ?? `user-${randomText(6)}`,
      password: randomText(16),
    };
    const { publicKey, privateKey } = await newKeyPair();
    await store.put(`account:${login.merchant_id}`, { ...login, public_key: publicKey });
    return { ...login, private_key: privateKey };
  },
  checked: ["merchant_id", "username", "password", "private_key"],
  calls: { status: ["/merchanttxnreport"], other: ["/generateQR"] },
  buttons: {
    takeBack: ["refund"],
    refundPart: ["refund_part"],
    underpay: ["underpay"],
    stick: ["stuck"],
    payAgain: ["pay_again"],
  },
  misreport: { status: inRows("tranType"), amount: inRows("amount") },
  takingsOf({ billNumber, status, rows }) {
    if (status === "stuck" || status === "bounced") return [];
    const back = status === "refunded" ? "all" : rows.some(({ type }) => type === "RFND") ? "part" : undefined;
    return rows
      .filter(({ type, debit }) => type === "PMT" && debit === "000")
      .map(({ id, paisa }, index) => ({ id: index === 0 ? billNumber : id, paisa, back }));
  },
};
