"use server";

import { z } from "zod";
import { paisa } from "@/lib/money";
import { typedPercent, typedRupees } from "@/lib/schemas/form-fields";
import { feeRate } from "@/lib/schemas/report";
import { memberAction } from "@/server/accounts/auth/member-action";
import { getLanguage } from "@/server/accounts/preferences/language";
import { PROVIDER_LABELS } from "@/server/providers/registry";
import { saveFeeRate } from "@/server/reports/summary/fee-rates";

const rateForm = z.object({
  provider: z.enum(Object.keys(PROVIDER_LABELS)),
  percent: typedPercent.optional(),
  flat: typedRupees.transform(Number).pipe(feeRate.shape.flat).optional(),
});

export const saveFeeRateAction = memberAction(
  "reconcile",
  rateForm,
  async ({ tenant }, { provider, percent, flat }) => {
    const isEmpty = percent === undefined && flat === undefined;
    await saveFeeRate(tenant, provider, isEmpty ? null : { percent: percent ?? 0, flat: flat ?? paisa(0) });
    const t = await getLanguage();
    return { notice: t("Saved.") };
  },
);
