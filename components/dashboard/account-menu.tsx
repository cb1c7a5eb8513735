import { Check, ChevronsUpDown, LockKeyhole, LogOut, Plus, ShieldCheck, Smartphone } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import type { Scope } from "@/lib/mode";
import { dashboardPath, SECURITY_PATH } from "@/lib/paths";

export interface Account {
  email: string;
  merchantName: string;
  businesses: { id: string; name: string }[];
  isAdmin: boolean;
  signOut(): Promise<void>;
}

const ITEM = "flex min-h-8 w-full items-center gap-2.5 rounded-md px-2 font-medium hover:bg-sunken";

export function BusinessMenu({ account, scope }: { account: Account; scope: Scope }): ReactNode {
  return (
    <details className="rounded-md border">
      <summary className={`${ITEM} min-h-10 list-none justify-between`}>
        <span className="truncate font-semibold">{account.merchantName}</span>
        <ChevronsUpDown size={14} aria-hidden className="shrink-0 text-muted" />
      </summary>
      <div className="border-t p-1">
        {account.businesses.map(({ id, name }) => (
          <Link
            key={id}
            href={dashboardPath({ ...scope, merchantId: id })}
            prefetch={false}
            className={`${ITEM} justify-between`}
          >
            <span className="truncate">{name}</span>
            {id === scope.merchantId && <Check size={14} aria-label="Current" className="shrink-0" />}
          </Link>
        ))}
        <Link href="/new-business" prefetch={false} className={`${ITEM} text-muted`}>
          <Plus size={14} aria-hidden />
          New business
        </Link>
        <Link href="/reset-password" prefetch={false} className={`${ITEM} text-muted`}>
          <LockKeyhole size={14} aria-hidden />
          Change password
        </Link>
        <Link href={SECURITY_PATH} prefetch={false} className={`${ITEM} text-muted`}>
          <Smartphone size={14} aria-hidden />
          Two-step sign-in
        </Link>
        {account.isAdmin && (
          <Link href="/admin" prefetch={false} className={`${ITEM} text-muted`}>
            <ShieldCheck size={14} aria-hidden />
            Gateway admin
          </Link>
        )}
      </div>
    </details>
  );
}

export function SignOut({ account }: { account: Account }): ReactNode {
  return (
    <form action={account.signOut} className="mt-auto border-t pt-3">
      <p className="truncate px-2 pb-1 text-xs text-muted">{account.email}</p>
      <button type="submit" className={ITEM}>
        <LogOut size={16} aria-hidden />
        Sign out
      </button>
    </form>
  );
}
