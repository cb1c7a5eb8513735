import { METHOD_LABELS } from "@/lib/recorded-methods";
import type { Provider } from "./provider";
import { REAL_PROVIDERS } from "./real";
import { sandbox } from "./sandbox/adapter";

/** In the order that the checkout shows them. */
export const PROVIDERS: Provider[] = [...REAL_PROVIDERS, sandbox];

export function findProvider(name: string): Provider | undefined {
  return PROVIDERS.find((provider) => provider.name === name);
}

/** For a name that we stored ourselves. */
export function providerNamed(name: string): Provider {
  const provider = findProvider(name);
  if (!provider) throw new Error(`No provider is registered as ${name}.`);
  return provider;
}

export const ONLINE_LABELS: Record<string, string> = Object.fromEntries(
  PROVIDERS.map(({ name, label }) => [name, label]),
);

/** By whatever an entry can have as its `provider`. */
export const PROVIDER_LABELS: Record<string, string> = {
  ...ONLINE_LABELS,
  ...METHOD_LABELS,
};

export function shopperLabelOf(name: string): string {
  return findProvider(name)?.shopperLabel ?? PROVIDER_LABELS[name] ?? name;
}
