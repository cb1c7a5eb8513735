import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { missingPage } from "@/app/(shopper)/missing";
import { LinkPage } from "@/components/links/link-page";
import { priceLine, priceOf } from "@/components/links/price";
import type { SearchParams } from "@/lib/feed";
import { LANGUAGES } from "@/lib/language/languages";
import { currentApp } from "@/server/platform/app";
import { pageLanguage } from "@/server/selling/checkout/language";
import { openLink } from "@/server/selling/links/buy";
import { order } from "./actions";

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

const open = cache((id: string, changedId: string | undefined) => openLink(currentApp(), id, changedId));

/** What Viber, WhatsApp and Messenger show for a shared link. */
export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const opened = await open((await params).id, undefined);
  if (!opened) return {};
  const { link, seller } = opened;
  const t = await pageLanguage();
  // Chat apps keep a picture by its URL, so a new photo or price gets a new one.
  const version = new URLSearchParams(link.image_url ? new URL(link.image_url).search : "");
  version.set("price", priceOf(LANGUAGES.en, link) ?? "");
  return {
    openGraph: {
      // Some apps show the title alone.
      title: [link.name, priceOf(t, link)].filter(Boolean).join(" · "),
      description: [priceLine(t, link), seller.name, link.description].filter(Boolean).join(" · "),
      siteName: seller.name,
      url: link.url,
      images: [{ url: `${link.url}/preview.png?${version}`, width: 1200, height: 630 }],
    },
  };
}

export default async function Link({ params, searchParams }: Props): Promise<ReactNode> {
  const { change, again } = await searchParams;
  const opened = await open((await params).id, typeof change === "string" ? change : undefined);
  if (!opened) return missingPage();
  return <LinkPage t={await pageLanguage()} opened={opened} isAgain={again !== undefined} order={order} />;
}
