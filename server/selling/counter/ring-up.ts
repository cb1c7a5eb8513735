import { AppError } from "@/lib/errors";
import { MAX_TOTAL, type Paisa } from "@/lib/money";
import type { Member } from "@/server/accounts/auth/member";
import { availabilityOf } from "@/server/accounts/credentials/queries";
import { changePayment } from "@/server/money/payments/change";
import { providersFor } from "@/server/money/payments/choose-provider";
import { assertTotalInRange, createPayment } from "@/server/money/payments/create";
import { isQr, startScan } from "@/server/selling/checkout/scan";

export async function hasProvider({ tenant }: Member): Promise<boolean> {
  return providersFor(await availabilityOf(tenant), MAX_TOTAL).length > 0;
}

/** Makes a sale, with a provider's code if one can be had. Without one, its code opens the checkout. */
export async function ringUp(
  { tenant, user }: Member,
  amount: Paisa,
  description: string,
): Promise<{ id: string; isQrDown: boolean }> {
  assertTotalInRange(amount);
  const usable = providersFor(await availabilityOf(tenant), amount);
  if (usable.length === 0)
    throw new AppError(
      "provider_not_available",
      "No provider that is switched on takes this amount. An owner or admin can set one up.",
    );
  const { id } = await createPayment(tenant, { amount, description }, { cashier_id: user.id });
  const qrProviders = usable.filter(isQr);
  try {
    if (qrProviders.length > 0) await startScan(tenant, id, qrProviders);
  } catch (error) {
    const isQrDown = error instanceof AppError && error.code === "provider_error";
    if (isQrDown && qrProviders.length < usable.length) return { id, isQrDown };
    await changePayment(tenant, id, { type: "cancel" });
    throw error;
  }
  return { id, isQrDown: false };
}
