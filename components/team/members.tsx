import type { ReactNode } from "react";
import { ConfirmButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Checkbox, SelectField } from "@/components/ui/field";
import { PasswordAgain } from "@/components/ui/password-again";
import type { FormAction } from "@/lib/form-state";
import type { MadeKey, Role, Teammate } from "@/lib/roles";
import { humanize } from "@/lib/text";

interface Props {
  members: (Teammate & { hasSecondFactor: boolean; keys: MadeKey[] })[];
  requiresSecondFactor: boolean;
  selfId: string;
  /** Those that the reader may give and take. */
  roles: Role[];
  actions: Record<"change" | "remove" | "leave", FormAction>;
}

function RevokeKeys({ keys, label }: { keys: MadeKey[]; label: string }): ReactNode {
  return (
    <div>
      <Checkbox name="revoke_keys" label={label} />
      <p className="pl-6 text-xs text-muted wrap-anywhere">
        They made: {keys.map(({ name, mode }) => `${name} (${mode})`).join(", ")}. Whatever uses a revoked key stops
        working.
      </p>
    </div>
  );
}

export function Members({ members, requiresSecondFactor, selfId, roles, actions }: Props): ReactNode {
  return (
    <Card title="Members" flush>
      {members.map(({ id, email, role, hasSecondFactor, keys }) => (
        <div key={id} className="flex flex-wrap items-center justify-between gap-2 border-b px-4 py-3 last:border-0">
          <p className="font-medium wrap-anywhere">
            {email} <Badge tone={role === "owner" ? "info" : "quiet"}>{humanize(role)}</Badge>{" "}
            {hasSecondFactor ? (
              <Badge tone="good">Two-step on</Badge>
            ) : (
              requiresSecondFactor && <Badge tone="warn">Must set up two-step</Badge>
            )}{" "}
            {id === selfId && <span className="font-normal text-muted">(you)</span>}
          </p>
          <div className="flex flex-wrap items-start gap-2">
            {id === selfId && (
              <ConfirmButton action={actions.leave} label="Leave" question="Leave this business?">
                You need a new invitation to come back.
              </ConfirmButton>
            )}
            {id !== selfId && roles.includes(role) && (
              <ConfirmButton
                action={actions.remove}
                values={{ id }}
                label="Remove"
                question={`Remove ${email}?`}
                fields={keys.length > 0 && <RevokeKeys keys={keys} label="Revoke their keys too" />}
              >
                They lose access at once. API keys that they copied keep working until you revoke them.
              </ConfirmButton>
            )}
          </div>
          {roles.includes(role) && (
            <div className="w-full">
              <Disclosure label="Change role">
                <ActionForm key={role} action={actions.change} values={{ id }} submit="Save role">
                  <SelectField
                    name="role"
                    label="New role"
                    defaultValue={role}
                    options={roles.map((option) => [option, humanize(option)])}
                  />
                  {keys.length > 0 && (
                    <RevokeKeys keys={keys} label="Revoke their keys that can do more than this role" />
                  )}
                  <PasswordAgain help="Only to make an admin or an owner." required={false} />
                </ActionForm>
              </Disclosure>
            </div>
          )}
        </div>
      ))}
    </Card>
  );
}
