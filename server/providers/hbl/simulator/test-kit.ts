import { randomInt } from "node:crypto";
import { randomText } from "@/lib/ids";
import type { TestKit } from "@/server/providers/test-kit";
import { type Account, credentialsOf, newKeys } from "./accounts";
import { seal, unseal } from "./envelope";
import type { Booking } from "./script";

/** Keys this long are slow to make, so accounts take turns at two sets. */
const keySets: Promise<Account["keys"]>[] = [];
let opened = 0;

function inReply(field: RegExp): TestKit["misreport"]["status"] {
  return async (body, value, store, { api_key }) => {
    const account = await store.get<Account>(`account:${api_key}`);
    if (!account) throw new Error("There is no such account.");
    const { encryption, pacoSigning } = account.keys;
    const claims = JSON.stringify(unseal(body, encryption.privateKey, pacoSigning.publicKey)?.claims);
    return seal(JSON.parse(claims.replace(field, String(value))), pacoSigning.privateKey, encryption.publicKey);
  };
}

export const kit: TestKit<Booking> = {
  async openAccount(store, { previous }) {
    const turn = opened++ % 2;
    keySets[turn] ??= newKeys();
    const office_id = previous?.office_id ?? String(randomInt(9_000_000_000, 10_000_000_000));
    const account: Account = { office_id, api_key: randomText(32), keys: await keySets[turn] };
    if (previous) await store.put(`account:${previous.api_key}`, null);
    await store.put(`account:${account.api_key}`, account);
    return credentialsOf(account);
  },
  checked: ["office_id", "api_key", "signing_key", "decryption_key", "paco_signing_key", "paco_encryption_key"],
  calls: { status: ["/transactionList"], other: ["/prePaymentUi"] },
  buttons: { takeBack: ["refund", "reverse"], underpay: ["underpay"] },
  misreport: { status: inReply(/(?<="PaymentStatus":")\w+/), amount: inReply(/(?<="AmountText":")\d+/) },
  readdress: (url, from, to) => url.replaceAll(from, to),
  takingsOf({ orderNo: id, status, paisa, took }) {
    if (!["A", "S", "RP", "RF", "underpaid"].includes(status)) return [{ id, paisa: null }];
    return [{ id, paisa: took ?? paisa, back: status === "RF" ? "all" : undefined }];
  },
};
