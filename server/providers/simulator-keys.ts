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
