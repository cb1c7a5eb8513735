import { redirect } from "next/navigation";
import { MISSING_PATH } from "@/app/(shopper)/missing";
import { inLanguage, openShortLink } from "@/server/notices/messages/short-links";
import { currentApp } from "@/server/platform/app";

/** The code goes along, so that the page can offer to stop such messages. An SMS has no room for a second link. */
export async function GET(_: Request, { params }: { params: Promise<{ code: string }> }): Promise<never> {
  const { code } = await params;
  const link = await openShortLink(currentApp(), code);
  redirect(link ? inLanguage(`${link.path}?message=${code}`, link.locale) : MISSING_PATH);
}
