import { redirect } from "next/navigation";
import { stopPath } from "@/lib/paths";
import { inLanguage, openShortLink, setStopped } from "@/server/notices/messages/short-links";
import { currentApp } from "@/server/platform/app";

interface Context {
  params: Promise<{ code: string }>;
}

/** Stops nothing, because mail scanners open every link. */
export async function GET(_: Request, { params }: Context): Promise<never> {
  const { code } = await params;
  const link = await openShortLink(currentApp(), code);
  redirect(inLanguage(stopPath(code), link?.locale ?? "en"));
}

/** A mail program's own "Unsubscribe" button (RFC 8058). */
export async function POST(_: Request, { params }: Context): Promise<Response> {
  const link = await openShortLink(currentApp(), (await params).code);
  if (link) await setStopped(link, true);
  return new Response(null, { status: link ? 200 : 404 });
}
