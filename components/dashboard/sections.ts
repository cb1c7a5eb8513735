import {
  BookOpenText,
  CalendarClock,
  CodeXml,
  House,
  Link2,
  type LucideIcon,
  Package,
  QrCode,
  Settings,
  Wallet,
} from "lucide-react";
import type { Phrase } from "@/lib/language/language";
import type { Mode } from "@/lib/mode";
import type { Permission } from "@/lib/roles";

export interface Page {
  page: string;
  label: Phrase;
  /** Hidden from members without it. */
  permission?: Permission;
  /** Shown in this mode alone. */
  mode?: Mode;
}

/** An entry of the navigation: one page, or several that are each other's tabs. */
type Section = { icon: LucideIcon } & (Page | { label: Phrase; pages: Page[] });

/** A new page is one line. Make it a tab of the entry that it belongs with, unless a merchant opens it every day. */
export const SECTIONS: Section[] = [
  { page: "", label: "Home", icon: House },
  { page: "/orders", label: "Orders", icon: Package },
  {
    label: "Payments",
    icon: Wallet,
    pages: [
      { page: "/payments", label: "Payments" },
      { page: "/refunds", label: "Refunds" },
    ],
  },
  { page: "/links", label: "Payment links", icon: Link2 },
  {
    label: "Billing",
    icon: CalendarClock,
    pages: [
      { page: "/dues", label: "Dues" },
      { page: "/customers", label: "Customers" },
      { page: "/invoices", label: "Invoices" },
      { page: "/plans", label: "Plans" },
      { page: "/reminders", label: "Reminders" },
    ],
  },
  {
    label: "Reports",
    icon: BookOpenText,
    pages: [
      { page: "/reports", label: "Summary" },
      { page: "/ledger", label: "Ledger" },
      { page: "/statements", label: "Statements" },
    ],
  },
  { page: "/counter", label: "Counter", icon: QrCode, permission: "use_counter" },
  {
    label: "Settings",
    icon: Settings,
    pages: [
      { page: "/providers", label: "Providers" },
      { page: "/settings", label: "Business", permission: "manage_business" },
      { page: "/alerts", label: "Alerts" },
      { page: "/messages", label: "Messages" },
      { page: "/team", label: "Team" },
      { page: "/audit", label: "Audit log" },
    ],
  },
  {
    label: "Developers",
    icon: CodeXml,
    pages: [
      { page: "/keys", label: "API keys" },
      { page: "/webhooks", label: "Webhooks" },
      { page: "/deliveries", label: "Delivery log" },
      { page: "/requests", label: "Request log" },
      { page: "/sandbox", label: "Sandbox", mode: "test" },
      { page: "/payouts", label: "Payouts", mode: "test" },
    ],
  },
];

/** The entries in a phone's bottom bar, by their first page, with labels that fit it. The rest are under "More". */
export function bottomBarOf(hasCustomers: boolean): Record<string, Phrase> {
  const always: Record<string, Phrase> = { "": "Home", "/orders": "Orders", "/payments": "Payments" };
  return hasCustomers ? { ...always, "/dues": "Billing" } : { ...always, "/links": "Links" };
}
