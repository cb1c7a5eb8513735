import type { SimulatorStore } from "@/server/providers/simulator";
import { newKeyPair, storedOnce } from "@/server/providers/simulator-keys";

type KeyPair = Awaited<ReturnType<typeof newKeyPair>>;

/** In the store as `account:API_KEY`. */
export interface Account {
  office_id: string;
  api_key: string;
  keys: Record<"signing" | "encryption" | "pacoSigning" | "pacoEncryption", KeyPair>;
}

export async function newKeys(): Promise<Account["keys"]> {
  const pair = (): Promise<KeyPair> => newKeyPair(2048);
  const [signing, encryption, pacoSigning, pacoEncryption] = await Promise.all([pair(), pair(), pair(), pair()]);
  return { signing, encryption, pacoSigning, pacoEncryption };
}

/** What the merchant is given. */
export function credentialsOf({ office_id, api_key, keys }: Account) {
  return {
    office_id,
    api_key,
    signing_key: keys.signing.privateKey,
    decryption_key: keys.encryption.privateKey,
    paco_signing_key: keys.pacoSigning.publicKey,
    paco_encryption_key: keys.pacoEncryption.publicKey,
  };
}

export async function openAccount(store: SimulatorStore): Promise<ReturnType<typeof credentialsOf>> {
  const login = { office_id: "9000000001", api_key: "simulator" };
  return credentialsOf(
    await storedOnce(store, `account:${login.api_key}`, async () => ({ ...login, keys: await newKeys() })),
  );
}
