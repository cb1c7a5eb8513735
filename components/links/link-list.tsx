"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Empty } from "@/components/ui/card";
import { createdColumn } from "@/components/ui/columns";
import { LiveList } from "@/components/ui/live-list";
import { usePlace } from "@/components/ui/place";
import type { Feed } from "@/lib/feed";
import { unitsLeft } from "@/lib/link-price";
import type { PaymentLink } from "@/lib/schemas/link";
import { LinkStatus } from "./link-status";
import { priceOf } from "./price";

export function LinkList({ feed, now }: { feed: Feed<PaymentLink>; now: Date }): ReactNode {
  const t = useLanguage();
  const { path } = usePlace();
  function stockOf(link: PaymentLink): string {
    const counts = { sold: link.sold, left: unitsLeft(link) };
    return Number.isFinite(counts.left)
      ? t("{sold, number} sold, {left, number} left", counts)
      : t("{sold, number} sold", counts);
  }
  return (
    <LiveList
      feed={feed}
      href={({ id }) => path(`/links/${id}`)}
      filters={{}}
      columns={[
        {
          title: t("Name"),
          grow: true,
          place: "who",
          cell: ({ name, image_url }) => (
            <>
              {image_url && (
                <img src={image_url} alt="" loading="lazy" className="mr-2 inline size-7 rounded object-cover" />
              )}
              {name}
            </>
          ),
        },
        { title: t("Status"), place: "status", cell: (link) => <LinkStatus link={link} now={now} /> },
        { title: t("Price"), right: true, place: "amount", cell: (link) => priceOf(t, link) ?? t("Any amount") },
        { title: t("Stock"), place: "what", cell: stockOf },
        { ...createdColumn(t), from: "lg" },
      ]}
      empty={
        <Empty title={t("No links yet")}>
          {t("Press “Create link”, name a product and its price, and send the link to your customers.")}
        </Empty>
      }
    />
  );
}
