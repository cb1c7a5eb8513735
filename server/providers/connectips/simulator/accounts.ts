import { generateKeyPair, verify } from "node:crypto";
import { promisify } from "node:util";
import type { SimulatorStore } from "@/server/providers/simulator";

export type Login = Record<"merchant_id" | "app_id" | "app_name" | "password", string>;

/** What NCHL keeps of an app. A test puts one in the store as `account:APP_ID`. */
export interface Account extends Login {
  public_key: string;
  /** The registered success address. The failure address is the same with "/failure". */
  return_url?: string;
}

const OPEN_LOGIN: Login = { merchant_id: "901", app_id: "MER-901-APP-1", app_name: "Demo", password: "simulator" };

export function findAccount(store: SimulatorStore, appId: string): Promise<Account | undefined> {
  return store.get<Account>(`account:${appId}`);
}

/** The account that is open to everyone. Its key is made on first use, and stays in the store. */
export async function openAccount(store: SimulatorStore): Promise<Login & { private_key: string }> {
  const key = `account:${OPEN_LOGIN.app_id}`;
  const stored = await store.get<Account & { private_key: string }>(key);
  if (stored) return { ...OPEN_LOGIN, private_key: stored.private_key };
  // As small as NCHL's own test key. It guards nothing, and takes milliseconds to make.
  const { publicKey, privateKey } = await promisify(generateKeyPair)("rsa", {
    modulusLength: 1024,
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs8", format: "pem" },
  });
  // Two first payments may race. Both then read the key that won.
  await store.add(key, { ...OPEN_LOGIN, public_key: publicKey, private_key: privateKey });
  return openAccount(store);
}

export function isSignedBy(account: Account, message: string, token: string): boolean {
  return verify("sha256", Buffer.from(message), account.public_key, Buffer.from(token, "base64"));
}
