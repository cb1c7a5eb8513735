import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ConfirmButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Checkbox, SelectField } from "@/components/ui/field";
import { PasswordAgain } from "@/components/ui/password-again";
import type { FormAction } from "@/lib/form-state";
import { type MadeKey, ROLE_NAMES, type Role, type Teammate } from "@/lib/roles";

interface Props {
  members: (Teammate & { hasSecondFactor: boolean; keys: MadeKey[] })[];
  requiresSecondFactor: boolean;
  selfId: string;
  /** Those that the reader may give and take. */
  roles: Role[];
  actions: Record<"change" | "remove" | "leave", FormAction>;
}

function RevokeKeys({ keys, label }: { keys: MadeKey[]; label: string }): ReactNode {
  const t = useLanguage();
  return (
    <div>
      <Checkbox name="revoke_keys" label={label} />
      <p className="pl-6 text-xs text-muted wrap-anywhere">
        {t("They made: {keys}. Whatever uses a revoked key stops working.", {
          keys: keys.map(({ name, mode }) => `${name} (${mode})`).join(", "),
        })}
      </p>
    </div>
  );
}

export function Members({ members, requiresSecondFactor, selfId, roles, actions }: Props): ReactNode {
  const t = useLanguage();
  return (
    <Card title={t("Members")} flush>
      {members.map(({ id, email, role, hasSecondFactor, keys }) => (
        <div key={id} className="flex flex-wrap items-center justify-between gap-2 border-b px-4 py-3 last:border-0">
          <p className="font-medium wrap-anywhere">
            {email} <Badge tone={role === "owner" ? "info" : "quiet"}>{t(ROLE_NAMES[role])}</Badge>{" "}
            {hasSecondFactor ? (
              <Badge tone="good">{t("Two-step on")}</Badge>
            ) : (
              requiresSecondFactor && <Badge tone="warn">{t("Must set up two-step")}</Badge>
            )}{" "}
            {id === selfId && <span className="font-normal text-muted">{t("(you)")}</span>}
          </p>
          <div className="flex flex-wrap items-start gap-2">
            {id === selfId && (
              <ConfirmButton action={actions.leave} label={t("Leave")} question={t("Leave this business?")}>
                {t("You need a new invitation to come back.")}
              </ConfirmButton>
            )}
            {id !== selfId && roles.includes(role) && (
              <ConfirmButton
                action={actions.remove}
                values={{ id }}
                label={t("Remove")}
                question={t("Remove {email}?", { email })}
                fields={keys.length > 0 && <RevokeKeys keys={keys} label={t("Revoke their keys too")} />}
              >
                {t("They lose access at once. API keys that they copied keep working until you revoke them.")}
              </ConfirmButton>
            )}
          </div>
          {roles.includes(role) && (
            <div className="w-full">
              <Disclosure label={t("Change role")}>
                <ActionForm key={role} action={actions.change} values={{ id }} submit={t("Save role")}>
                  <SelectField
                    name="role"
                    label={t("New role")}
                    defaultValue={role}
                    options={roles.map((option) => [option, t(ROLE_NAMES[option])])}
                  />
                  {keys.length > 0 && (
                    <RevokeKeys keys={keys} label={t("Revoke their keys that can do more than this role")} />
                  )}
                  <PasswordAgain help={t("Only to make an admin or an owner.")} required={false} />
                </ActionForm>
              </Disclosure>
            </div>
          )}
        </div>
      ))}
    </Card>
  );
}
