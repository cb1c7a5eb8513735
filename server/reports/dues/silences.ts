import type { Silence } from "@/lib/dues";
import type { Customer } from "@/lib/schemas/customer";
import { readBlocks } from "@/server/notices/messages/blocks";
import { destinationOf } from "@/server/notices/messages/to-shopper";
import type { Tenant } from "@/server/platform/tenant";

/** By id, why reminders do not reach a customer. Blocks are private, so a member's own reading cannot ask. */
export async function readSilences(tenant: Tenant, customers: Customer[]): Promise<Map<string, Silence | null>> {
  const blocksOn = await readBlocks(
    tenant,
    customers.flatMap((customer) => destinationOf(customer) ?? []),
  );
  function silenceOf(customer: Customer): Silence | null {
    const to = destinationOf(customer);
    if (!to) return "no_address";
    return blocksOn(to).includes("stopped") ? "stopped" : null;
  }
  return new Map(customers.map((customer) => [customer.id, silenceOf(customer)]));
}
