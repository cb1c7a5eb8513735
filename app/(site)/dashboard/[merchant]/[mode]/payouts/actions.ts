"use server";

import { formatRupees } from "@/lib/money";
import { typedRupees } from "@/lib/schemas/form-fields";
import { bankAccount } from "@/lib/schemas/payout";
import { memberAction } from "@/server/accounts/auth/member-action";
import { createPayout } from "@/server/money/payouts/payouts";

export const createPayoutAction = memberAction(
  "manage_payments",
  bankAccount.extend({ amount: typedRupees }).strip(),
  async ({ tenant }, input) => {
    const { amount, account_title, status } = await createPayout(tenant, input);
    return { notice: `The payout of ${formatRupees(amount)} to ${account_title} ${status}.` };
  },
);
