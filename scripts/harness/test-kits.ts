import { REAL_PROVIDERS } from "@/server/providers/real";
import type { TestKit } from "@/server/providers/test-kit";

const KITS = new Map<string, TestKit<unknown>>();
// By its folder's name, so that a new provider needs no line here.
for (const { name } of REAL_PROVIDERS) {
  const folder = name.replaceAll("_", "-");
  KITS.set(name, (await import(`../../server/providers/${folder}/simulator/test-kit.ts`)).kit);
}

export function kitOf(provider: string): TestKit<unknown> {
  const kit = KITS.get(provider);
  if (!kit) throw new Error(`${provider} has no test kit.`);
  return kit;
}
