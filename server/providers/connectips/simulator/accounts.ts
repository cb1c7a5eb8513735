import { verify } from "node:crypto";
import type { SimulatorStore } from "@/server/providers/simulator";
import { openKeyedAccount } from "@/server/providers/simulator-keys";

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

export function openAccount(store: SimulatorStore): Promise<Login & { private_key: string }> {
  return openKeyedAccount(store, OPEN_LOGIN.app_id, OPEN_LOGIN);
}

export function isSignedBy(account: Account, message: string, token: string): boolean {
  return verify("sha256", Buffer.from(message), account.public_key, Buffer.from(token, "base64"));
}
