import type { Silence } from "@/lib/dues";
import type { Customer } from "@/lib/schemas/customer";
import { blocksOn } from "@/server/notices/messages/blocks";
import { destinationOf } from "@/server/notices/messages/to-shopper";
import type { Tenant } from "@/server/platform/tenant";

/** Why reminders do not reach a customer, if they do not. Blocks are private, so a member's own reading cannot ask. */
export async function readSilence(tenant: Tenant, customer: Customer): Promise<Silence | null> {
  const to = destinationOf(customer);
  if (!to) return "no_address";
  return (await blocksOn(tenant, to)).includes("stopped") ? "stopped" : null;
}

/** The same for a page of customers, by id. */
export async function readSilences(tenant: Tenant, customers: Customer[]): Promise<Map<string, Silence | null>> {
  const silences = new Map<string, Silence | null>();
  for (const customer of customers) silences.set(customer.id, await readSilence(tenant, customer));
  return silences;
}
