import { type DashboardParams, findMember } from "@/server/accounts/auth/member";
import { currentUser } from "@/server/accounts/auth/session";
import { readCounter } from "@/server/selling/counter/view";

export async function GET(request: Request, { params }: { params: Promise<DashboardParams> }): Promise<Response> {
  const user = await currentUser();
  if (!user) return new Response(null, { status: 401 });
  const member = await findMember(user, await params, "use_counter");
  if (!member) return new Response(null, { status: 404 });
  const view = await readCounter(member, new URL(request.url).searchParams.get("sale") ?? "");
  return Response.json(view, { headers: { "Cache-Control": "no-store" } });
}
