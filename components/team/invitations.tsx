import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { InviteeEmail } from "@/components/messages/invitee-email";
import { ActionButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Field, SelectField } from "@/components/ui/field";
import { PasswordAgain } from "@/components/ui/password-again";
import type { FormAction } from "@/lib/form-state";
import { type Invitation, ROLE_NAMES, ROLE_POWERS, ROLES, type Role } from "@/lib/roles";

interface Props {
  invitations: Invitation[];
  roles: Role[];
  canMail: boolean;
  invite: FormAction;
  revoke: FormAction;
}

export function Invitations({ invitations, roles, canMail, invite, revoke }: Props): ReactNode {
  const t = useLanguage();
  return (
    <Card title={t("Invite someone")}>
      <div className="grid gap-6 lg:grid-cols-2">
        <ActionForm action={invite} submit={t("Create invitation")}>
          <Field
            name="note"
            label={t("Who is it for?")}
            help={t("A reminder for you. Anyone with the link can use it.")}
            autoComplete="off"
          />
          {canMail && <InviteeEmail />}
          <SelectField
            name="role"
            label={t("Role")}
            defaultValue="viewer"
            options={roles.map((role) => [role, t(ROLE_NAMES[role])])}
          />
          <PasswordAgain help={t("Only to invite an admin or an owner.")} required={false} />
        </ActionForm>
        <div>
          <Facts rows={ROLES.map((role) => [t(ROLE_NAMES[role]), t(ROLE_POWERS[role])])} />
        </div>
      </div>
      {invitations.map(({ id, role, note, expires_at }) => (
        <div key={id} className="flex flex-wrap items-center justify-between gap-2 border-t pt-4">
          <p className="wrap-anywhere">
            <strong className="font-medium">{note ?? t("Open invitation")}</strong>{" "}
            <span className="text-muted">
              · {t(ROLE_NAMES[role])} · {t("Until {time}", { time: t.dateTime(expires_at) })}
            </span>
          </p>
          <ActionButton action={revoke} values={{ id }} label={t("Withdraw")} />
        </div>
      ))}
    </Card>
  );
}
