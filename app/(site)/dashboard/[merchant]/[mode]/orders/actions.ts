"use server";

import { z } from "zod";
import { nestFields } from "@/lib/nest-fields";
import { TAB_LABELS } from "@/lib/orders";
import { fulfillmentInput, fulfillmentStatus, orderIds } from "@/lib/schemas/order";
import { memberAction } from "@/server/accounts/auth/member-action";
import { getLanguage } from "@/server/accounts/preferences/language";
import { setFulfillments } from "@/server/selling/orders/fulfill";

const markForm = z.object({
  /** The button that was pressed: a status for all that are ticked, or a status and one order's id. */
  mark: z
    .string()
    .transform((mark) => ({ status: mark.split(" ")[0], id: mark.split(" ")[1] }))
    .pipe(z.object({ status: fulfillmentStatus, id: orderIds.element.or(z.undefined()) })),
  ids: orderIds.default([]),
  expected: fulfillmentStatus,
  /** Whether the form had fields for tracking, so that an empty one clears it. */
  has_tracking: z.stringbool().default(false),
  tracking: z.record(z.string(), fulfillmentInput.shape.tracking).default({}),
});

export const markOrdersAction = memberAction(
  "manage_payments",
  z.preprocess(nestFields, markForm),
  async ({ tenant }, form) => {
    const t = await getLanguage();
    const { mark, expected } = form;
    const { status } = mark;
    const ids = new Set(mark.id ? [mark.id] : form.ids);
    if (ids.size === 0) return { error: t("Tick at least one order.") };
    const trackingOf = (id: string) => (form.has_tracking ? (form.tracking[id] ?? null) : undefined);
    const moved = await setFulfillments(
      tenant,
      new Map([...ids].map((id) => [id, { status, expected, tracking: trackingOf(id) }])),
    );
    if (status === expected) return { notice: t("Saved.") };

    const values = { count: moved.length, tab: t(TAB_LABELS[status]), left: ids.size - moved.length };
    const notice =
      values.left === 0
        ? t("{count, plural, one {# order} other {# orders}} moved to “{tab}”.", values)
        : t("{count, number} moved to “{tab}”. {left, number} did not, having just been changed or refunded.", values);
    return { notice, undo: { mark: [expected], expected: [status], "ids[]": moved } };
  },
);
