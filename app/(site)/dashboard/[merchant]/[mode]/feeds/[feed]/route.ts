import { type DashboardParams, findMember } from "@/server/accounts/auth/member";
import { currentUser } from "@/server/accounts/auth/session";
import { FEEDS } from "@/server/reports/dashboard/feeds";

export async function GET(
  request: Request,
  context: { params: Promise<DashboardParams & { feed: string }> },
): Promise<Response> {
  const params = await context.params;
  const user = await currentUser();
  if (!user) return new Response(null, { status: 401 });
  const member = await findMember(user, params);
  const read = Object.entries(FEEDS).find(([name]) => name === params.feed)?.[1];
  if (!member || !read) return new Response(null, { status: 404 });
  const feed = await read(member, Object.fromEntries(new URL(request.url).searchParams));
  return Response.json(feed, { headers: { "Cache-Control": "no-store" } });
}
