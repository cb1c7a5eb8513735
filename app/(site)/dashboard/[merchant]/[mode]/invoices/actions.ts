"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { dashboardPath } from "@/lib/paths";
import { draftForm, groupInvoiceForm, invoiceForm } from "@/lib/schemas/billing-forms";
import { invoiceChange } from "@/lib/schemas/invoice";
import { byId, memberAction } from "@/server/accounts/auth/member-action";
import { getLanguage } from "@/server/accounts/preferences/language";
import {
  changeInvoice,
  createInvoice,
  decideInvoice,
  invoiceGroup,
  issueInvoice,
  sendInvoice,
} from "@/server/selling/invoices/manage";

export const createInvoiceAction = memberAction(
  "manage_billing",
  invoiceForm,
  async ({ tenant }, { once, ...input }) => {
    const { id } = await createInvoice(tenant, input, once);
    redirect(dashboardPath(tenant, `/invoices/${id}`));
  },
);

export const invoiceGroupAction = memberAction(
  "manage_billing",
  groupInvoiceForm,
  async ({ tenant }, { once, ...input }) => {
    await invoiceGroup(tenant, input, once);
    redirect(
      dashboardPath(
        tenant,
        `/invoices?${new URLSearchParams({ group: input.group, month: input.billing_month ?? "" })}`,
      ),
    );
  },
);

export const changeDraftAction = memberAction("manage_billing", draftForm, async ({ tenant }, { id, ...change }) => {
  await changeInvoice(tenant, id, change);
  redirect(dashboardPath(tenant, `/invoices/${id}`));
});

export const issueInvoiceAction = memberAction("manage_billing", byId, async ({ tenant }, { id }) => {
  await issueInvoice(tenant, id);
  return {};
});

export const sendInvoiceAction = memberAction("manage_billing", byId, async ({ tenant }, { id }) => {
  await sendInvoice(tenant, id);
  return { notice: (await getLanguage())("It is listed under Messages.") };
});

export const decideInvoiceAction = memberAction(
  "manage_billing",
  byId.extend({ decision: z.enum(["voided", "written_off", "late_fee_waived"]) }),
  async ({ tenant }, { id, decision }) => {
    await decideInvoice(tenant, id, decision);
    return {};
  },
);

export const setTaxNumberAction = memberAction(
  "manage_billing",
  byId.extend({ tax_invoice_number: invoiceChange.shape.tax_invoice_number.default(null) }),
  async ({ tenant }, { id, ...change }) => {
    await changeInvoice(tenant, id, change);
    return { notice: (await getLanguage())("Saved.") };
  },
);
