import type { Language } from "@/lib/language/language";
import { METHOD_LABELS, RECORDED_METHODS } from "@/lib/recorded-methods";
import type { Member } from "@/server/accounts/auth/member";
import { ONLINE_LABELS } from "@/server/providers/registry";
import { hasCustomers } from "@/server/reports/dues/customers";

/** By whatever an entry can have as its `provider`. Cash, a bank deposit and a cheque are words, and not names. */
export function providerLabels(t: Language): Record<string, string> {
  return {
    ...ONLINE_LABELS,
    ...Object.fromEntries(RECORDED_METHODS.map((method) => [method, t(METHOD_LABELS[method])])),
  };
}

/** For a list with a filter. Money is recorded only for a customer, so a merchant with none is not offered those ways. */
export async function labelsToFilterBy(member: Member, t: Language): Promise<Record<string, string>> {
  return (await member.read(hasCustomers)) ? providerLabels(t) : ONLINE_LABELS;
}
