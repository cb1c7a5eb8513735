// Sample messages in each language, for a merchant to see what an SMS would cost. Nothing is stored.
import { kathmanduDay } from "@/lib/dates";
import { priceLines } from "@/lib/invoice-lines";
import { LANGUAGES } from "@/lib/language/languages";
import { writeSms } from "@/lib/messages/sms";
import { paisa } from "@/lib/money";
import { shortLinkPath } from "@/lib/paths";
import { CODE_LENGTH } from "@/server/notices/messages/short-links";
import type { Tenant } from "@/server/platform/tenant";
import { contextOf } from "@/server/selling/billing/change";
import { draftInvoice } from "@/server/selling/billing/state/invoices";
import { writeRequest } from "@/server/selling/billing/wording";
import { newCustomer } from "@/server/selling/customers/manage";
import { subjectOf } from "./wording";

const NAMES = { en: "Sita Sharma", ne: "सीता शर्मा" };
const AMOUNT = paisa(150_000);
const LINK_PATH = shortLinkPath("x".repeat(CODE_LENGTH));

export function sampleReceipts(business: string, ownUrl: string): string[] {
  const action = { label: "", url: ownUrl + LINK_PATH };
  return Object.values(LANGUAGES).map((t) => {
    const subject = subjectOf(t, { purpose: "receipt", amount: AMOUNT }, business);
    return writeSms({ locale: t.locale, business, subject, blocks: [], action });
  });
}

export function sampleReminders(tenant: Tenant, business: string): string[] {
  const seller = { name: business, logoUrl: null, color: null, pan: null, phone: null, email: null, address: null };
  const url = tenant.app.settings.url + LINK_PATH;
  return Object.values(LANGUAGES).map((t) => {
    const customer = newCustomer(tenant, { name: NAMES[t.locale] });
    const invoice = draftInvoice(contextOf(tenant), customer, {
      ...priceLines([{ description: "", amount: AMOUNT }]),
      amount_due: AMOUNT,
      due_date: kathmanduDay(tenant.now()),
    });
    return writeSms(writeRequest(t, seller, customer, [invoice], url));
  });
}
