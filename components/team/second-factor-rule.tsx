import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ActionForm } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Link } from "@/components/ui/link";
import { PasswordAgain } from "@/components/ui/password-again";
import type { FormAction } from "@/lib/form-state";
import { SECURITY_PATH } from "@/lib/paths";

interface Props {
  isRequired: boolean;
  /** Whether the owner who is looking has a second factor. */
  hasOwn: boolean;
  action: FormAction;
}

export function SecondFactorRule({ isRequired, hasOwn, action }: Props): ReactNode {
  const t = useLanguage();
  return (
    <Card
      title={t("Two-step sign-in")}
      aside={<Badge tone={isRequired ? "good" : "quiet"}>{isRequired ? t("Required") : t("Optional")}</Badge>}
    >
      <p className="text-muted">
        {t(
          "While it is required, a member must set up an authenticator app before they can open this business. API keys are not affected.",
        )}
      </p>
      {hasOwn ? (
        <Disclosure key={String(isRequired)} label={isRequired ? t("Make it optional") : t("Require it of the team")}>
          <ActionForm
            action={action}
            values={{ rule: isRequired ? "optional" : "required" }}
            submit={isRequired ? t("Make optional") : t("Require two-step sign-in")}
          >
            <PasswordAgain />
          </ActionForm>
        </Disclosure>
      ) : (
        <Link className="link self-start" href={SECURITY_PATH}>
          {t("To require it, first set it up for yourself")}
        </Link>
      )}
    </Card>
  );
}
