import { ArrowLeftRight, KeyRound, type LucideIcon, ScrollText, Send, Store, Wallet, Webhook } from "lucide-react";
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
  Payments: [{ page: "/payments", label: "Transactions", icon: ArrowLeftRight }],
  Developers: [
    { page: "/keys", label: "API keys", icon: KeyRound },
    { page: "/webhooks", label: "Webhooks", icon: Webhook },
    { page: "/deliveries", label: "Delivery log", icon: Send },
    { page: "/requests", label: "Request log", icon: ScrollText },
  ],
  Settings: [
    { page: "/providers", label: "Providers", icon: Wallet },
    { page: "/settings", label: "Business", icon: Store, permission: "manage_business" },
  ],
};
