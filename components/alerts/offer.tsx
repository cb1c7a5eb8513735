import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ActionButton } from "@/components/ui/action-button";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import type { FormAction } from "@/lib/form-state";
import type { Offer } from "@/lib/messages/setup";
import { PushButton } from "./push-button";

interface Props {
  offer: Offer;
  basePath: string;
  actions: Record<"email" | "device", FormAction>;
}

/** For someone new, whom nothing reaches yet. */
export function AlertOffer({ offer: { email, isEmailAsked, pushKey }, basePath, actions }: Props): ReactNode {
  const t = useLanguage();
  return (
    <Card>
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 flex-1 basis-64">
          <h2 className="font-semibold">{t("Hear when you are paid")}</h2>
          <p className="text-muted wrap-anywhere">
            {isEmailAsked
              ? t("We sent a link to {address}. Alerts start once it is confirmed.", { address: email })
              : t("Get an alert for each payment, and for anything that needs you.")}{" "}
            <Link href={`${basePath}/alerts`} className="link underline">
              {t("More choices")}
            </Link>
          </p>
        </div>
        <div className="flex max-w-full flex-wrap items-start gap-2">
          <PushButton pushKey={pushKey} devices={[]} action={actions.device} />
          {!isEmailAsked && <ActionButton action={actions.email} values={{ email }} label={t("Email me")} />}
        </div>
      </div>
    </Card>
  );
}
