import type { ReactNode } from "react";
import { signOutAction } from "@/app/(site)/(account)/actions";
import { switchLanguageAction } from "@/app/(site)/actions";
import { pageTitle } from "@/app/(site)/page-title";
import { Counter } from "@/components/counter/counter";
import { CounterFrame } from "@/components/counter/counter-frame";
import { QueryProvider } from "@/components/ui/query-provider";
import { counterPath } from "@/lib/paths";
import { membershipsOf, pageMember } from "@/server/accounts/auth/member";
import { noteVisit } from "@/server/accounts/preferences/language";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { hasProvider } from "@/server/selling/counter/ring-up";
import { readCounter } from "@/server/selling/counter/view";
import { checkSaleAction, ringUpAction } from "./actions";

export const generateMetadata = pageTitle((t) => t("Counter"));

export default async function CounterPage({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params, "use_counter");
  await noteVisit(member);
  const { merchantId, mode, app } = member.tenant;
  const scope = { merchantId, mode };
  const others = (await membershipsOf(member.user.id)).filter((one) => one.merchantId !== merchantId);
  return (
    <CounterFrame
      scope={scope}
      modes={app.settings.modes}
      merchantName={member.merchantName}
      email={member.user.email}
      hasDashboard={member.may("read")}
      others={others.map((one) => ({ id: one.merchantId, name: one.merchantName }))}
      signOut={signOutAction}
      switchLanguage={switchLanguageAction}
    >
      <QueryProvider key={counterPath(scope)}>
        <Counter
          scope={scope}
          merchantName={member.merchantName}
          isWholeCounter={member.may("read")}
          hasProvider={await hasProvider(member)}
          first={await readCounter(member, String((await searchParams).sale ?? ""))}
          ringUp={ringUpAction}
          checkSale={checkSaleAction}
        />
      </QueryProvider>
    </CounterFrame>
  );
}
