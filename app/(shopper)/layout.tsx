import type { ReactNode } from "react";
import { ShopperDocument } from "@/components/checkout/document";
import { pageLanguage } from "@/server/selling/checkout/language";

export default async function ShopperLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  return <ShopperDocument locale={(await pageLanguage()).locale}>{children}</ShopperDocument>;
}
