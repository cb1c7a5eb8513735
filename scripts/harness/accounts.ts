import type { Credentials } from "@/server/providers/provider";
import type { SimulatorStore } from "@/server/providers/simulator";
import type { Opening } from "@/server/providers/test-kit";
import { kitOf } from "./test-kits";

/** Opens a merchant account in a stand-in provider's store, and answers what the merchant would enter. */
export function openAccount(provider: string, store: SimulatorStore, opening: Opening = {}): Promise<Credentials> {
  return kitOf(provider).openAccount(store, opening);
}
