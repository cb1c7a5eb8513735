import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ActionForm } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice } from "@/components/ui/notice";
import { PasswordAgain } from "@/components/ui/password-again";
import type { FormAction } from "@/lib/form-state";

const FEW_CODES = 3;

function named(businesses: string[]): Record<string, string | number> {
  return { names: businesses.join(", "), count: businesses.length };
}

export function SecondFactorOff({ requiredBy, start }: { requiredBy: string[]; start: FormAction }): ReactNode {
  const t = useLanguage();
  return (
    <>
      {requiredBy.length > 0 && (
        <Notice tone="warn">
          {t(
            "{names} {count, plural, one {requires} other {require}} two-step sign-in. Set it up to continue.",
            named(requiredBy),
          )}
        </Notice>
      )}
      <ActionForm action={start} submit={t("Set up two-step sign-in")} wide>
        <PasswordAgain help={t("To be sure that it is you.")} />
      </ActionForm>
    </>
  );
}

interface Props {
  recoveryCodesLeft: number;
  /** The names of businesses. */
  requiredBy: string[];
  actions: Record<"start" | "renew" | "turnOff", FormAction>;
}

export function SecondFactorOn({ recoveryCodesLeft, requiredBy, actions }: Props): ReactNode {
  const t = useLanguage();
  return (
    <>
      <dl className="divide-y rounded-lg border *:flex *:items-center *:justify-between *:gap-2 *:px-3 *:py-2.5">
        <div>
          <dt className="font-medium">{t("Authenticator app")}</dt>
          <dd>
            <Badge tone="good">{t("On")}</Badge>
          </dd>
        </div>
        <div>
          <dt className="font-medium">{t("Recovery codes")}</dt>
          <dd>
            <Badge tone={recoveryCodesLeft > FEW_CODES ? "quiet" : "warn"}>
              {t("{count, number} left", { count: recoveryCodesLeft })}
            </Badge>
          </dd>
        </div>
      </dl>
      <div className="flex flex-col gap-3">
        <Disclosure label={t("Get new recovery codes")}>
          <ActionForm action={actions.renew} submit={t("Get new codes")}>
            <p className="text-muted">{t("The ones that you have now stop working.")}</p>
            <PasswordAgain withCode />
          </ActionForm>
        </Disclosure>
        <Disclosure label={t("Move to a new phone")}>
          <ActionForm action={actions.start} submit={t("Set up the new phone")}>
            <p className="text-muted">{t("The old phone works until the new one gives its first code.")}</p>
            <PasswordAgain withCode />
          </ActionForm>
        </Disclosure>
        <Disclosure label={t("Turn off")}>
          {requiredBy.length > 0 ? (
            <p className="text-muted">
              {t(
                "{names} {count, plural, one {requires} other {require}} two-step sign-in, so it stays on.",
                named(requiredBy),
              )}
            </p>
          ) : (
            <ActionForm action={actions.turnOff} submit={t("Turn off two-step sign-in")} look="danger">
              <p className="text-muted">
                {t("Your password alone will open your account. Other devices are signed out.")}
              </p>
              <PasswordAgain withCode />
            </ActionForm>
          )}
        </Disclosure>
      </div>
    </>
  );
}
