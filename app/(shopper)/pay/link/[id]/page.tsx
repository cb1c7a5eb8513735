import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { missingPage } from "@/app/(shopper)/missing";
import { LinkPage, priceLine } from "@/components/links/link-page";
import { currentApp } from "@/server/platform/app";
import { pageLanguage } from "@/server/selling/checkout/page";
import { openLink } from "@/server/selling/links/buy";
import { order } from "./actions";

interface Props {
  params: Promise<{ id: string }>;
}

const open = cache((id: string) => openLink(currentApp(), id));

/** What Viber, WhatsApp and Messenger show for a shared link. */
export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const opened = await open((await params).id);
  if (!opened) return {};
  const { link, seller } = opened;
  const t = await pageLanguage();
  return {
    openGraph: {
      title: link.name,
      description: [priceLine(t, link), seller.name, link.description].filter(Boolean).join(" · "),
      siteName: seller.name,
      url: link.url,
      images: [{ url: `${link.url}/preview.png`, width: 1200, height: 630 }],
    },
  };
}

export default async function Link({ params }: Props): Promise<ReactNode> {
  const opened = await open((await params).id);
  if (!opened) return missingPage();
  return (
    <LinkPage t={await pageLanguage()} seller={opened.seller} link={opened.link} state={opened.state} order={order} />
  );
}
