import { randomInt } from "node:crypto";
import { randomText } from "@/lib/ids";
import { newKeyPair } from "@/server/providers/simulator-keys";
import { inField, type TestKit } from "@/server/providers/test-kit";
import type { Booking } from "./booking";

export const kit: TestKit<Booking> = {
  async openAccount(store, { previous, returnUrl }) {
    const merchant_id = previous?.merchant_id ?? String(randomInt(1_000_000, 10_000_000));
    const login = { merchant_id, app_id: `MER-${merchant_id}-APP-1`, app_name: "Test Shop", password: randomText(16) };
    const { publicKey, privateKey } = await newKeyPair();
    await store.put(`account:${login.app_id}`, { ...login, public_key: publicKey, return_url: returnUrl });
    return { ...login, private_key: privateKey };
  },
  checked: ["merchant_id", "app_id", "password", "private_key"],
  calls: { status: ["/validatetxn", "/gettxndetail"], other: [] },
  buttons: { takeBack: ["reverse"], underpay: ["underpay"], stick: ["uncredited", "debited"] },
  misreport: { status: inField("status"), amount: inField("txnAmt") },
  readdress: (url, from, to) => `${url.replace(from, to)}&status=SUCCESS`,
  takingsOf: ({ txnId: id, status, paisa, took }) => [{ id, paisa: status === "SUCCESS" ? (took ?? paisa) : null }],
};
