"use client";

import { Download, Printer } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLanguage } from "#language";
import { Button, ButtonLink, buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { usePlace } from "@/components/ui/place";
import type { FormAction } from "@/lib/form-state";
import type { ShopOrder } from "@/lib/orders";
import { may } from "@/lib/roles";
import type { FulfillmentStatus } from "@/lib/schemas/order";
import { MarkForm } from "./mark-form";
import { OrderRow } from "./order-row";
import { nextSteps } from "./order-steps";

interface Props {
  orders: ShopOrder[];
  status: FulfillmentStatus;
  action: FormAction;
  empty: ReactNode;
}

const BOX = "size-5 shrink-0 accent-action";

export function OrderList({ orders, status, action, empty }: Props): ReactNode {
  const t = useLanguage();
  const { path, role } = usePlace();
  const canMark = may(role, "manage_payments");
  const [everTicked, setTicked] = useState<string[]>([]);
  const ids = orders.map(({ id }) => id);
  const ticked = ids.filter((id) => everTicked.includes(id));
  const arePickups = ticked.length > 0 && orders.every(({ id, is_pickup }) => is_pickup || !ticked.includes(id));
  // With none ticked, slips and the export take the whole tab.
  const chosen = new URLSearchParams(ticked.length > 0 ? { ids: ticked.join() } : { status });

  const toolbar = (
    <div
      className={`top-14 z-10 flex flex-wrap items-center gap-2 bg-page py-2 pl-4.25 ${ticked.length > 0 ? "sticky" : ""}`}
    >
      <label className="mr-auto flex min-h-9 items-center gap-3 font-medium noscript:invisible">
        <input
          type="checkbox"
          className={BOX}
          checked={ticked.length === ids.length}
          onChange={({ target }) => setTicked(target.checked ? ids : [])}
        />
        {ticked.length > 0 ? t("{count, number} selected", { count: ticked.length }) : t("Select all")}
      </label>
      <div className="hidden flex-wrap gap-2 group-has-[li_:checked]/orders:flex max-sm:order-last max-sm:w-full">
        {canMark &&
          nextSteps(status, arePickups).map(([to, label], index) => (
            <Button
              key={to}
              type="submit"
              name="mark"
              value={to}
              look={index === 0 ? "primary" : "plain"}
              className="flex-1"
            >
              {t(label)}
            </Button>
          ))}
      </div>
      <ButtonLink href={path(`/orders/slips?${chosen}`)} aria-label={t("Packing slips")}>
        <Printer size={16} aria-hidden />
        <span className="sm:hidden">{t("Slips")}</span>
        <span className="max-sm:hidden">{t("Packing slips")}</span>
      </ButtonLink>
      <a href={path(`/orders/export?${chosen}`)} className={buttonClass()} aria-label={t("CSV for a courier")}>
        <Download size={16} aria-hidden />
        <span className="sm:hidden">CSV</span>
        <span className="max-sm:hidden">{t("CSV for a courier")}</span>
      </a>
    </div>
  );
  const checkbox = ({ id, name, description }: ShopOrder): ReactNode => (
    <input
      type="checkbox"
      name="ids[]"
      value={id}
      aria-label={t("Select {order}", { order: name ?? description ?? id })}
      checked={ticked.includes(id)}
      onChange={({ target }) => setTicked(target.checked ? [...ticked, id] : ticked.filter((other) => other !== id))}
      className={`mt-0.5 ${BOX}`}
    />
  );
  return (
    <MarkForm action={action} status={status}>
      {orders.length === 0 ? (
        <Card flush>{empty}</Card>
      ) : (
        <div className="group/orders">
          {toolbar}
          <Card flush>
            <ul className="isolate divide-y">
              {orders.map((order) => (
                <li key={order.id}>
                  <OrderRow order={order} canMark={canMark} checkbox={checkbox(order)} />
                </li>
              ))}
            </ul>
          </Card>
        </div>
      )}
    </MarkForm>
  );
}
