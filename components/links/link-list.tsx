"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Empty } from "@/components/ui/card";
import { createdColumn } from "@/components/ui/columns";
import { LiveList } from "@/components/ui/live-list";
import { usePlace } from "@/components/ui/place";
import type { Feed } from "@/lib/feed";
import type { PaymentLink } from "@/lib/schemas/link";
import { LinkStatus } from "./link-status";
import { priceOf } from "./price";

export function LinkList({ feed, now }: { feed: Feed<PaymentLink>; now: Date }): ReactNode {
  const t = useLanguage();
  const { path } = usePlace();
  return (
    <LiveList
      feed={feed}
      href={({ id }) => path(`/links/${id}`)}
      filters={{}}
      columns={[
        { title: t("Name"), grow: true, cell: ({ name }) => name },
        { title: t("Status"), cell: (link) => <LinkStatus link={link} now={now} /> },
        { title: t("Price"), right: true, from: "sm", cell: (link) => priceOf(t, link) ?? t("Any amount") },
        {
          title: t("Sold"),
          right: true,
          cell: ({ sold, stock }) => (stock === null ? t.count(sold) : `${t.count(sold)} / ${t.count(stock)}`),
        },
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
