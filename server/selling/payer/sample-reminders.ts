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

const NAMES = { en: "Sita Sharma", ne: "सीता शर्मा" };
const AMOUNT = paisa(150_000);

/** A reminder by SMS in each language, for a merchant to see its cost. Nothing is stored. */
export function sampleReminders(tenant: Tenant, business: string): string[] {
  const seller = { name: business, logoUrl: null, color: null, pan: null, phone: null, email: null, address: null };
  const url = tenant.app.settings.url + shortLinkPath("x".repeat(CODE_LENGTH));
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
