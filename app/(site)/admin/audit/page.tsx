import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AuditList } from "@/components/team/audit-list";
import { PageHeader } from "@/components/ui/page-header";
import type { SearchParams } from "@/lib/feed";
import { requireAdmin } from "@/server/runtime/admin/access";
import { ADMIN_FEEDS } from "@/server/runtime/admin/feeds";

export const metadata: Metadata = { title: "Audit log" };

export default async function AdminAudit({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const admin = await requireAdmin();
  return (
    <>
      <PageHeader title="Audit log" lead="What admins did and looked at, and who made them admins." />
      <AuditList feed={await ADMIN_FEEDS.audit(admin, await searchParams)} />
    </>
  );
}
