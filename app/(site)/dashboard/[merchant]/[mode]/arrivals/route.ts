import { type DashboardParams, findMember } from "@/server/accounts/auth/member";
import { currentUser } from "@/server/accounts/auth/session";
import { streamArrivals } from "@/server/reports/arrivals/stream";

export async function GET(_: Request, { params }: { params: Promise<DashboardParams> }): Promise<Response> {
  const user = await currentUser();
  if (!user) return new Response(null, { status: 401 });
  const member = await findMember(user, await params);
  return member ? streamArrivals(member.tenant) : new Response(null, { status: 404 });
}
