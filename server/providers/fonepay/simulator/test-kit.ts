import { randomText } from "@/lib/ids";
import { inField, type TestKit } from "@/server/providers/test-kit";

export const kit: TestKit<{ prn: string; status: string; paisa: number }> = {
  async openAccount(store, { previous }) {
    const account = {
      merchant_code: previous?.merchant_code ?? `FP${randomText(8)}`,
      secret_key: randomText(32),
      username: previous?.username ?? `user-${randomText(6)}`,
      password: randomText(16),
    };
    await store.put(`account:${account.merchant_code}`, account);
    return account;
  },
  checked: ["merchant_code", "secret_key", "username", "password"],
  calls: { status: ["/txnVerification"], other: [] },
  buttons: { underpay: ["underpay"] },
  misreport: { status: inField("paymentStatus"), amount: inField("requestedAmount") },
  readdress: (url, from, to) => url.replaceAll(from, to),
  takingsOf: ({ prn: id, status, paisa }) => [
    { id, paisa: { success: paisa, underpaid: paisa - 100 }[status] ?? null },
  ],
};
