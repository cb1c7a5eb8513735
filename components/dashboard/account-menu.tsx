import { Check, ChevronsUpDown, LockKeyhole, LogOut, Plus, ShieldCheck, Smartphone, Store } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Link } from "@/components/ui/link";
import { LinkMenu, type MenuLink } from "@/components/ui/menu";
import type { Language } from "@/lib/language/language";
import type { Scope } from "@/lib/mode";
import { dashboardPath, SECURITY_PATH } from "@/lib/paths";

export interface Account {
  email: string;
  merchantName: string;
  businesses: { id: string; name: string }[];
  isAdmin: boolean;
  signOut(): Promise<void>;
  switchLanguage(form: FormData): Promise<void>;
}

interface Props {
  account: Account;
  scope: Scope;
}

const ITEM = "flex min-h-11 items-center gap-2.5 rounded-md px-2 font-medium hover:bg-sunken md:min-h-9";
const ICON = { size: 16, className: "shrink-0 text-muted", "aria-hidden": true };

/** The person's businesses, and then their own pages. */
function linksOf(t: Language, { account, scope }: Props): MenuLink[][] {
  const businesses = account.businesses.map(({ id, name }) => ({
    href: dashboardPath({ ...scope, merchantId: id }),
    label: name,
    icon:
      id === scope.merchantId ? (
        <Check size={16} role="img" aria-label={t("Current")} className="shrink-0 text-accent" />
      ) : (
        <Store {...ICON} />
      ),
  }));
  return [
    [...businesses, { href: "/new-business", label: t("New business"), icon: <Plus {...ICON} /> }],
    [
      { href: "/reset-password", label: t("Change password"), icon: <LockKeyhole {...ICON} /> },
      { href: SECURITY_PATH, label: t("Two-step sign-in"), icon: <Smartphone {...ICON} /> },
      ...(account.isAdmin ? [{ href: "/admin", label: t("Gateway admin"), icon: <ShieldCheck {...ICON} /> }] : []),
    ],
  ];
}

export function BusinessMenu(props: Props): ReactNode {
  const { merchantName } = props.account;
  return (
    <LinkMenu
      groups={linksOf(useLanguage(), props)}
      trigger={
        <button type="button" className={`${ITEM} w-full py-1.5`}>
          <span aria-hidden className="grid size-7 shrink-0 place-items-center rounded-md bg-action text-white">
            <Store size={15} />
          </span>
          <span className="flex-1 truncate text-left font-semibold">{merchantName}</span>
          <ChevronsUpDown {...ICON} size={14} />
        </button>
      }
    />
  );
}

/** The same links laid out, for a phone's menu. */
export function AccountLinks(props: Props): ReactNode {
  return linksOf(useLanguage(), props).map((links) => (
    <div key={links[0]?.href}>
      {links.map(({ href, icon, label }) => (
        <Link key={href} href={href} className={ITEM}>
          {icon}
          <span className="truncate">{label}</span>
        </Link>
      ))}
    </div>
  ));
}

export function SignOut({ account }: { account: Account }): ReactNode {
  const t = useLanguage();
  return (
    <form action={account.signOut}>
      <button type="submit" className={`${ITEM} w-full`}>
        <LogOut {...ICON} />
        {t("Sign out")}
      </button>
      <p className="truncate px-2 text-xs text-muted">{account.email}</p>
    </form>
  );
}
