import { generateKeyPairSync, randomInt } from "node:crypto";
import { randomText } from "@/lib/ids";
import type { Credentials } from "@/server/providers/provider";
import type { SimulatorStore } from "@/server/providers/simulator";

interface Opening {
  /** The account whose secrets are to be replaced. */
  previous?: Credentials;
  /** For a provider that registers one in advance. */
  returnUrl?: string;
}

const OPENERS: Record<string, (store: SimulatorStore, opening: Opening) => Promise<Credentials>> = {
  async esewa(store, { previous }) {
    const account = { product_code: previous?.product_code ?? `NP-ES-${randomText(6)}`, secret_key: randomText(24) };
    await store.put(`account:${account.product_code}`, account);
    return account;
  },
  async khalti(store, { previous }) {
    const secret_key = `live_secret_key_${randomText(32)}`;
    const merchant = previous ? await store.get(`key:${previous.secret_key}`) : `Merchant ${randomText(6)}`;
    if (previous) await store.put(`key:${previous.secret_key}`, null);
    await store.put(`key:${secret_key}`, merchant);
    return { secret_key };
  },
  async connectips(store, { previous, returnUrl }) {
    const merchant_id = previous?.merchant_id ?? String(randomInt(1_000_000, 10_000_000));
    const login = { merchant_id, app_id: `MER-${merchant_id}-APP-1`, app_name: "Test Shop", password: randomText(16) };
    const { publicKey, privateKey } = generateKeyPairSync("rsa", {
      modulusLength: 1024,
      publicKeyEncoding: { type: "spki", format: "pem" },
      privateKeyEncoding: { type: "pkcs8", format: "pem" },
    });
    await store.put(`account:${login.app_id}`, { ...login, public_key: publicKey, return_url: returnUrl });
    return { ...login, private_key: privateKey };
  },
  async fonepay(store, { previous }) {
    const account = {
      merchant_code: previous?.merchant_code ?? `FP${randomText(8)}`,
      secret_key: randomText(32),
      username: previous?.username ?? `user-${randomText(6)}`,
      password: randomText(16),
    };
    await store.put(`account:${account.merchant_code}`, account);
    return account;
  },
};

/** Opens a merchant account in a stand-in provider's store, and answers what the merchant would enter. */
export function openAccount(provider: string, store: SimulatorStore, opening: Opening = {}): Promise<Credentials> {
  const open = OPENERS[provider];
  if (!open) throw new Error(`There is no way to open an account at ${provider}.`);
  return open(store, opening);
}
