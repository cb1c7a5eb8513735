import {
  ArrowLeftRight,
  BookText,
  ChartLine,
  FlaskConical,
  History,
  KeyRound,
  Landmark,
  Link2,
  type LucideIcon,
  Package,
  ScrollText,
  Send,
  Store,
  Undo2,
  Users,
  Wallet,
  Webhook,
} from "lucide-react";
import type { Mode } from "@/lib/mode";
import type { Permission } from "@/lib/roles";

export interface Section {
  page: string;
  label: string;
  icon: LucideIcon;
  /** Hidden from members without it. */
  permission?: Permission;
  /** Shown in this mode alone. */
  mode?: Mode;
}

/** The dashboard's navigation, by heading. */
export const SECTIONS: Record<string, Section[]> = {
  Payments: [
    { page: "", label: "Overview", icon: ChartLine },
    { page: "/payments", label: "Transactions", icon: ArrowLeftRight },
    { page: "/orders", label: "Orders", icon: Package },
    { page: "/links", label: "Payment links", icon: Link2 },
    { page: "/refunds", label: "Refunds", icon: Undo2 },
    { page: "/ledger", label: "Ledger", icon: BookText },
    { page: "/payouts", label: "Payouts", icon: Landmark, mode: "test" },
  ],
  Developers: [
    { page: "/keys", label: "API keys", icon: KeyRound },
    { page: "/webhooks", label: "Webhooks", icon: Webhook },
    { page: "/deliveries", label: "Delivery log", icon: Send },
    { page: "/requests", label: "Request log", icon: ScrollText },
    { page: "/sandbox", label: "Sandbox", icon: FlaskConical, mode: "test" },
  ],
  Settings: [
    { page: "/providers", label: "Providers", icon: Wallet },
    { page: "/settings", label: "Business", icon: Store, permission: "manage_business" },
    { page: "/team", label: "Team", icon: Users },
    { page: "/audit", label: "Audit log", icon: History },
  ],
};
