import type { ReactNode } from "react";
import { AdminShell } from "@/components/admin/admin-shell";
import { requireAdmin } from "@/server/runtime/admin/access";

export default async function AdminLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  return <AdminShell email={(await requireAdmin()).email}>{children}</AdminShell>;
}
