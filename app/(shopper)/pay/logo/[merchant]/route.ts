import { readLogo } from "@/server/accounts/merchants/logo";
import { currentApp } from "@/server/platform/app";

export async function GET(_: Request, { params }: { params: Promise<{ merchant: string }> }): Promise<Response> {
  const png = await readLogo(currentApp(), (await params).merchant);
  if (!png) return new Response(null, { status: 404 });
  return new Response(new Uint8Array(png), {
    headers: { "Content-Type": "image/png", "Cache-Control": "public, max-age=31536000, immutable" },
  });
}
