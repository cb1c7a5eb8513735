import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card, Empty } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import { Link } from "@/components/ui/link";
import { DeliveryStatus } from "@/components/webhooks/delivery-status";
import type { Event } from "@/lib/schemas/event";
import type { Delivery } from "@/lib/schemas/webhook";

export function PaymentEvents({
  events,
  deliveries,
  basePath,
}: {
  events: Event[];
  deliveries: Delivery[];
  basePath: string;
}): ReactNode {
  const t = useLanguage();
  return (
    <Card title={t("Events and deliveries")} flush>
      {events.length === 0 && (
        <Empty title={t("No events yet")}>
          {t("One is sent to your webhook endpoints when this payment succeeds, fails or ends.")}
        </Empty>
      )}
      {events.toReversed().map((event) => {
        const sent = deliveries.filter((delivery) => delivery.event_id === event.id);
        return (
          <div
            key={event.id}
            className="grid gap-x-4 border-b px-4 py-3 last:border-0 sm:grid-cols-[10.5rem_minmax(0,1fr)]"
          >
            <time className="text-muted tabular-nums">{t.dateTime(event.timestamp, "second")}</time>
            <div className="flex flex-col gap-1">
              <p className="flex flex-wrap items-center gap-x-3 font-medium">
                {event.type} <Id value={event.id} short />
              </p>
              {sent.length === 0 && <p className="text-muted">{t("No endpoint was listening for it.")}</p>}
              {sent.map((delivery) => (
                <p key={delivery.id} className="flex items-baseline gap-2">
                  <DeliveryStatus delivery={delivery} />
                  <Link href={`${basePath}/deliveries/${delivery.id}`} className="link break-all">
                    {delivery.url}
                  </Link>
                </p>
              ))}
            </div>
          </div>
        );
      })}
    </Card>
  );
}
