import { redirect } from "next/navigation";
import { AppError } from "@/lib/errors";
import { dashboardPath } from "@/lib/paths";
import { type DashboardParams, pageMember } from "@/server/accounts/auth/member";
import { telegramLink } from "@/server/notices/alerts/subscribe";

/** Opens the merchant's bot. Only Telegram knows its name. */
export async function GET(_: Request, { params }: { params: Promise<DashboardParams> }): Promise<never> {
  const member = await pageMember(params);
  const link = await telegramLink(member).catch((error: unknown) => {
    if (error instanceof AppError) return dashboardPath(member.tenant, "/alerts?bot=down");
    throw error;
  });
  redirect(link);
}
