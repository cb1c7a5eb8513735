import { expect } from "@playwright/test";
import type { Mode } from "@/lib/mode";
import type { Instance } from "./instance";

/** Calls a route such as `POST /payments`, and fails unless it succeeds. */
type Api = <Answer>(route: string, body?: unknown) => Promise<Answer>;

export interface Merchant extends Record<Mode, Api> {
  merchant_id: string;
}

/** A merchant made from the command line, with a function that calls the API as its server would. */
export async function newMerchant(instance: Instance, flags: string[] = []): Promise<Merchant> {
  const created = JSON.parse((await instance.cli(["merchant", "create", "--name", "Himal Tea", ...flags])).stdout);
  return { ...created, test: apiClient(instance, created.test_key), live: apiClient(instance, created.live_key) };
}

export function apiClient({ url }: Pick<Instance, "url">, key: string): Api {
  return async (route, body) => {
    const [method, rest] = route.split(" ");
    const response = await fetch(`${url}/api/v1${rest}`, {
      method,
      headers: { authorization: `Bearer ${key}` },
      body: JSON.stringify(body),
    });
    const answer = await response.json();
    expect(response.status, JSON.stringify(answer)).toBeLessThan(300);
    return answer;
  };
}
