import { currentApp } from "@/server/platform/app";
import { openLink } from "@/server/selling/links/buy";
import { previewImage } from "@/server/selling/links/preview-image";

export async function GET(_: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  const app = currentApp();
  const opened = await openLink(app, (await params).id);
  if (!opened) return new Response(null, { status: 404 });
  const png = await previewImage(app, opened);
  return new Response(new Uint8Array(png), {
    headers: { "Content-Type": "image/png", "Cache-Control": "public, max-age=3600" },
  });
}
