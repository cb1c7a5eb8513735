import type { KeyboardEvent, ReactNode } from "react";
import { useLanguage } from "#language";
import { Button } from "@/components/ui/button";
import type { Phrase } from "@/lib/language/language";
import { type ShopOrder, TAB_LABELS } from "@/lib/orders";
import type { FulfillmentStatus } from "@/lib/schemas/order";

type Step = [to: FulfillmentStatus, label: Phrase];

const PACK: Step = ["packed", "Mark as packed"];
const SHIP: Step = ["shipped", "Mark as shipped"];
const DELIVER: Step = ["delivered", "Mark as delivered"];
const COLLECT: Step = ["delivered", "Mark as collected"];

/** The usual step comes first. */
const NEXT_STEPS: Record<FulfillmentStatus, Step[]> = {
  new: [PACK, SHIP],
  packed: [SHIP, DELIVER],
  shipped: [DELIVER],
  delivered: [],
};

const STEP_BACK: Partial<Record<FulfillmentStatus, FulfillmentStatus>> = {
  packed: "new",
  shipped: "packed",
  delivered: "shipped",
};

export function takesTracking(status: FulfillmentStatus): boolean {
  return status === "packed" || status === "shipped";
}

/** What the customer collects is never shipped. */
export function nextSteps(status: FulfillmentStatus, isPickup: boolean): Step[] {
  if (!isPickup || status === "delivered") return NEXT_STEPS[status];
  return [status === "new" ? PACK : COLLECT];
}

/** Enter, which a barcode scanner sends too, presses this order's own button. */
function pressOwnButton(event: KeyboardEvent<HTMLInputElement>): void {
  if (event.key === "Enter") event.currentTarget.parentElement?.querySelector("button")?.click();
}

/** One order's buttons, inside a `MarkForm`. */
export function OrderSteps({ order }: { order: ShopOrder }): ReactNode {
  const t = useLanguage();
  const { id, status, is_pickup } = order;
  const [next] = nextSteps(status, is_pickup);
  const back = is_pickup && status === "delivered" ? "packed" : STEP_BACK[status];
  const marks = (to: FulfillmentStatus) => ({ type: "submit", name: "mark", value: `${to} ${id}` }) as const;
  const tracking = t("Courier and tracking number");
  return (
    <div className="flex flex-wrap content-start items-center gap-2">
      {takesTracking(status) && (!is_pickup || status === "shipped" || order.tracking) ? (
        <input
          key={order.tracking}
          name={`tracking.${id}`}
          aria-label={tracking}
          placeholder={tracking}
          defaultValue={order.tracking ?? ""}
          maxLength={200}
          autoComplete="off"
          onKeyDown={pressOwnButton}
          className="control"
        />
      ) : (
        order.tracking && (
          <p className="w-full wrap-anywhere">{t("Tracking: {tracking}", { tracking: order.tracking })}</p>
        )
      )}
      {status === "shipped" && <Button {...marks(status)}>{t("Save")}</Button>}
      {next && (
        <Button {...marks(next[0])} look={order.warning ? "plain" : "primary"} className="flex-1">
          {t(next[1])}
        </Button>
      )}
      {back && (
        <button {...marks(back)} className="min-h-7 text-xs text-muted underline underline-offset-2 hover:text-ink">
          {t("Move back to “{tab}”", { tab: t(TAB_LABELS[back]) })}
        </button>
      )}
    </div>
  );
}
