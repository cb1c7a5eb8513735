import { currentApp } from "@/server/platform/app";
import { readPhoto } from "@/server/selling/links/photo";

export async function GET(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  const photo = await readPhoto(currentApp(), (await params).id);
  if (!photo) return new Response(null, { status: 404 });
  const isCurrent = new URL(request.url).searchParams.get("v") === photo.version;
  return new Response(new Uint8Array(photo.webp), {
    headers: {
      "Content-Type": "image/webp",
      "Cache-Control": isCurrent ? "public, max-age=31536000, immutable" : "no-cache",
    },
  });
}
