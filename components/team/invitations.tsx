import type { ReactNode } from "react";
import { InviteeEmail } from "@/components/messages/invitee-email";
import { ActionButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Field, SelectField } from "@/components/ui/field";
import { PasswordAgain } from "@/components/ui/password-again";
import { formatDateTime } from "@/lib/dates";
import type { FormAction } from "@/lib/form-state";
import { type Invitation, ROLE_POWERS, type Role } from "@/lib/roles";
import { humanize } from "@/lib/text";

interface Props {
  invitations: Invitation[];
  roles: Role[];
  canMail: boolean;
  invite: FormAction;
  revoke: FormAction;
}

export function Invitations({ invitations, roles, canMail, invite, revoke }: Props): ReactNode {
  return (
    <Card title="Invite someone">
      <div className="grid gap-6 lg:grid-cols-2">
        <ActionForm action={invite} submit="Create invitation">
          <Field
            name="note"
            label="Who is it for?"
            help="A reminder for you. Anyone with the link can use it."
            autoComplete="off"
          />
          {canMail && <InviteeEmail />}
          <SelectField
            name="role"
            label="Role"
            defaultValue="viewer"
            options={roles.map((role) => [role, humanize(role)])}
          />
          <PasswordAgain help="Only to invite an admin or an owner." required={false} />
        </ActionForm>
        <div>
          <Facts rows={Object.entries(ROLE_POWERS).map(([role, powers]) => [humanize(role), powers])} />
        </div>
      </div>
      {invitations.map(({ id, role, note, expires_at }) => (
        <div key={id} className="flex flex-wrap items-center justify-between gap-2 border-t pt-4">
          <p className="wrap-anywhere">
            <strong className="font-medium">{note ?? "Open invitation"}</strong>{" "}
            <span className="text-muted">
              · {role} · until {formatDateTime(expires_at)}
            </span>
          </p>
          <ActionButton action={revoke} values={{ id }} label="Withdraw" />
        </div>
      ))}
    </Card>
  );
}
