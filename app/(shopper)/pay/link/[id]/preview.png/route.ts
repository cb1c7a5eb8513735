import { priceOf } from "@/components/links/price";
import { LANGUAGES } from "@/lib/language/languages";
import { currentApp } from "@/server/platform/app";
import { openLink } from "@/server/selling/links/buy";
import { previewImage } from "@/server/selling/links/preview-image";

export async function GET(_: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  const app = currentApp();
  const opened = await openLink(app, (await params).id);
  if (!opened) return new Response(null, { status: 404 });
  // A chat app fetches it once, for readers of either language.
  const png = await previewImage(app, opened, priceOf(LANGUAGES.en, opened.link));
  return new Response(new Uint8Array(png), {
    headers: { "Content-Type": "image/png", "Cache-Control": "public, max-age=3600" },
  });
}
