import type { Metadata } from "next";
import type { ReactNode } from "react";
import { z } from "zod";
import { MerchantRows } from "@/components/admin/merchant-rows";
import { Field } from "@/components/ui/field";
import { FilterForm } from "@/components/ui/filter-form";
import { PageHeader } from "@/components/ui/page-header";
import type { SearchParams } from "@/lib/feed";
import { excerpt } from "@/lib/text";
import { filtersIn } from "@/server/reports/dashboard/feed";
import { requireAdmin } from "@/server/runtime/admin/access";
import { listMerchants, MERCHANTS_SHOWN } from "@/server/runtime/admin/merchants";
import { rateLimitsAction, suspendAction } from "../actions";

export const metadata: Metadata = { title: "Merchants" };

export default async function Merchants({ searchParams }: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const admin = await requireAdmin();
  const filters = filtersIn(await searchParams, z.object({ q: z.string() }));
  return (
    <>
      <PageHeader
        title="Merchants"
        lead={`The newest ${MERCHANTS_SHOWN} that match. A suspended one starts no payment; those in flight still settle.`}
      />
      <FilterForm
        action="/admin/merchants"
        values={filters}
        fields={{ q: <Field name="q" label="Name or id" type="search" defaultValue={filters.q} /> }}
      />
      <MerchantRows
        merchants={await listMerchants(admin, excerpt(filters.q ?? "", 200))}
        defaults={admin.app.settings.rateLimits}
        suspend={suspendAction}
        setLimits={rateLimitsAction}
      />
    </>
  );
}
