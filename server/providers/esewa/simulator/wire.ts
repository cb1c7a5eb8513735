// eSewa's side of the wire, written apart from the adapter so that one mistake cannot pass on both sides.
import { createHmac } from "node:crypto";
import type { SimulatorStore } from "@/server/providers/simulator";

export interface Account {
  product_code: string;
  secret_key: string;
}

export const OPEN_ACCOUNT: Account = { product_code: "EPAYTEST", secret_key: "8gBm/:&EnhH.1/q" };

/** The open account, or one that a test has put in the store as `account:PRODUCT_CODE`. */
export async function findAccount(store: SimulatorStore, productCode: string): Promise<Account | undefined> {
  return productCode === OPEN_ACCOUNT.product_code ? OPEN_ACCOUNT : store.get<Account>(`account:${productCode}`);
}

export function mac(message: string, account: Account): string {
  return createHmac("sha256", account.secret_key).update(message).digest("base64");
}

/** Paisa, or NaN for anything but a plain decimal. */
export function readAmount(text: string): number {
  return /^\d{1,10}(\.\d{1,2})?$/.test(text) ? Math.round(Number(text) * 100) : Number.NaN;
}

/** As Java prints a double: 133.0, 2212.4, 399.99. */
export function spellAmount(paisa: number, withCommas = false): string {
  return (paisa / 100).toLocaleString("en-US", { minimumFractionDigits: 1, useGrouping: withCommas });
}

interface Paid {
  code: string;
  uuid: string;
  paisa: number;
}

/** The `data` value of a return. With commas, the signature still covers the amount without them. */
export function returnData({ code, uuid, paisa }: Paid, account: Account, withCommas: boolean): string {
  const names = "transaction_code,status,total_amount,transaction_uuid,product_code,signed_field_names";
  const message =
    `transaction_code=${code},status=COMPLETE,total_amount=${spellAmount(paisa)},` +
    `transaction_uuid=${uuid},product_code=${account.product_code},signed_field_names=${names}`;
  return btoa(
    JSON.stringify({
      transaction_code: code,
      status: "COMPLETE",
      total_amount: spellAmount(paisa, withCommas),
      transaction_uuid: uuid,
      product_code: account.product_code,
      signed_field_names: names,
      signature: mac(message, account),
    }),
  );
}
