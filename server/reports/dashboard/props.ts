import type { SearchParams } from "@/lib/feed";
import type { DashboardParams } from "@/server/accounts/auth/member";

/** What Next passes to a dashboard page. */
export interface DashboardProps<Extra = object> {
  params: Promise<DashboardParams & Extra>;
  searchParams: Promise<SearchParams>;
}
