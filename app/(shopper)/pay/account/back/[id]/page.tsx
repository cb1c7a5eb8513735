import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { missingPage } from "@/app/(shopper)/missing";
import { portalPath } from "@/lib/paths";
import { rememberedToken } from "@/server/selling/payer/portal-cookie";

/** The id in the path only decides which customer's cookie the browser sends. */
export default async function BackToPortal(): Promise<ReactNode> {
  const token = await rememberedToken();
  return token ? redirect(portalPath(token)) : missingPage("other_browser");
}
