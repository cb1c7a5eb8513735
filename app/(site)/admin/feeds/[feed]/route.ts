import { requireAdmin } from "@/server/runtime/admin/access";
import { ADMIN_FEEDS } from "@/server/runtime/admin/feeds";

export async function GET(request: Request, { params }: { params: Promise<{ feed: string }> }): Promise<Response> {
  const admin = await requireAdmin();
  const { feed } = await params;
  const read = Object.entries(ADMIN_FEEDS).find(([name]) => name === feed)?.[1];
  if (!read) return new Response(null, { status: 404 });
  return Response.json(await read(admin, Object.fromEntries(new URL(request.url).searchParams)), {
    headers: { "Cache-Control": "no-store" },
  });
}
