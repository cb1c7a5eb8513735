import { generateKeyPair } from "node:crypto";
import { promisify } from "node:util";
import type { SimulatorStore } from "./simulator";

/** Both as PEM. It is 1024 bits, as NCHL's own test key is, unless more is needed: it guards nothing. */
export function newKeyPair(modulusLength = 1024): Promise<{ publicKey: string; privateKey: string }> {
  return promisify(generateKeyPair)("rsa", {
    modulusLength,
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs8", format: "pem" },
  });
}

/** For the account that is open to everyone, whose keys are made on first use and stay in the store. */
export async function storedOnce<T>(store: SimulatorStore, key: string, make: () => Promise<T>): Promise<T> {
  const stored = await store.get<T>(key);
  if (stored) return stored;
  // Two first payments may race. Both then read the one that won.
  await store.add(key, await make());
  return storedOnce(store, key, make);
}

/** The same for an account that signs with one key. The store keeps the public half, and the merchant gets the private. */
export async function openKeyedAccount<Login extends object>(
  store: SimulatorStore,
  name: string,
  login: Login,
): Promise<Login & { private_key: string }> {
  const { private_key } = await storedOnce(store, `account:${name}`, async () => {
    const { publicKey, privateKey } = await newKeyPair();
    return { ...login, public_key: publicKey, private_key: privateKey };
  });
  return { ...login, private_key };
}
