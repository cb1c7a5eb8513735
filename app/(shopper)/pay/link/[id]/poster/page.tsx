import type { ReactNode } from "react";
import { missingPage } from "@/app/(shopper)/missing";
import { Poster } from "@/components/links/poster";
import { currentApp } from "@/server/platform/app";
import { pageLanguage } from "@/server/selling/checkout/language";
import { openLink } from "@/server/selling/links/buy";

export default async function PosterPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const opened = await openLink(currentApp(), (await params).id);
  return opened ? <Poster t={await pageLanguage()} seller={opened.seller} link={opened.link} /> : missingPage();
}
