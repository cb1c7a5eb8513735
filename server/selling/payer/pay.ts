import { z } from "zod";
import { complaintsOf } from "@/lib/complaints";
import { MINUTE } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { parse } from "@/lib/parse";
import { positiveRupees } from "@/lib/schemas/form-fields";
import { countShopper, type Shopper } from "@/server/platform/http/shopper-limit";
import { checkoutFor } from "@/server/selling/billing/collect";
import type { Payer } from "./find";

const PRESS_LIMIT = { perBrowser: 30, perIp: 120, windowMs: 10 * MINUTE };

const typedAmount = z.object({ amount: positiveRupees.optional() });

export interface Press {
  /** Null for the account as a whole. */
  invoiceId: string | null;
  /** Rupees as they were typed. Without them, it is all that is due. */
  amount: string | undefined;
  /** Where the checkout leads back to. */
  backPath: string;
}

/** "stale" is a press on a page that no longer offers it, and that says why when it is opened again. */
export type PressAnswer = { paymentId: string } | { complaint: string } | { refused: "rate_limited" | "stale" };

/** Opens a checkout from a payer's page. */
export async function startPaying(payer: Payer, press: Press, shopper: Shopper): Promise<PressAnswer> {
  const { tenant, customerId, canPayOnline } = payer;
  if (!canPayOnline) return { refused: "stale" };
  const { exceeded } = await countShopper(tenant, shopper, { bucket: `payer:${customerId}`, ...PRESS_LIMIT });
  if (exceeded) return { refused: "rate_limited" };
  try {
    const { amount } = parse(typedAmount, press);
    const backUrl = tenant.app.settings.url + press.backPath;
    return { paymentId: await checkoutFor(tenant, { customerId, invoiceId: press.invoiceId }, backUrl, amount) };
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    const complaint = press.amount !== undefined && complaintsOf(error)?.amount;
    return complaint ? { complaint } : { refused: error.code === "rate_limited" ? "rate_limited" : "stale" };
  }
}
