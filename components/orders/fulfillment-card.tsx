"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { usePlace } from "@/components/ui/place";
import type { FormAction } from "@/lib/form-state";
import type { ShopOrder } from "@/lib/orders";
import { may } from "@/lib/roles";
import { MarkForm } from "./mark-form";
import { OrderRow } from "./order-row";
import { ProgressBadge } from "./progress-badge";

/** An order, on its payment's page. */
export function FulfillmentCard({ order, action }: { order: ShopOrder; action: FormAction }): ReactNode {
  const t = useLanguage();
  const { path, role } = usePlace();
  const title = (
    <>
      {t("Order")}
      <ProgressBadge order={order} />
    </>
  );
  const slip = (
    <Link href={path(`/orders/slips?ids=${order.id}`)} className="link">
      {t("Packing slip")}
    </Link>
  );
  return (
    <MarkForm action={action} status={order.status}>
      <Card flush title={title} aside={slip}>
        <OrderRow order={order} canMark={may(role, "manage_payments")} />
      </Card>
    </MarkForm>
  );
}
