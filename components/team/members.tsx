import type { ReactNode } from "react";
import { ActionButton, ConfirmButton } from "@/components/ui/action-button";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import type { FormAction } from "@/lib/form-state";
import type { Role, Teammate } from "@/lib/roles";
import { humanize } from "@/lib/text";

interface Props {
  members: Teammate[];
  selfId: string;
  /** Those that the reader may give and take. */
  roles: Role[];
  actions: Record<"change" | "remove" | "leave", FormAction>;
}

export function Members({ members, selfId, roles, actions }: Props): ReactNode {
  return (
    <Card title="Members" flush>
      {members.map(({ id, email, role }) => (
        <div key={id} className="flex flex-wrap items-center justify-between gap-2 border-b px-4 py-3 last:border-0">
          <p className="font-medium wrap-anywhere">
            {email} <Badge tone={role === "owner" ? "info" : "quiet"}>{humanize(role)}</Badge>{" "}
            {id === selfId && <span className="font-normal text-muted">(you)</span>}
          </p>
          <div className="flex flex-wrap items-start gap-2">
            {roles.includes(role) && (
              <ActionButton action={actions.change} values={{ id }} label="Change role">
                <select
                  key={role}
                  name="role"
                  defaultValue={role}
                  aria-label={`Role of ${email}`}
                  className="control w-auto"
                >
                  {roles.map((option) => (
                    <option key={option} value={option}>
                      {humanize(option)}
                    </option>
                  ))}
                </select>
              </ActionButton>
            )}
            {id === selfId && (
              <ConfirmButton action={actions.leave} label="Leave" question="Leave this business?">
                You need a new invitation to come back.
              </ConfirmButton>
            )}
            {id !== selfId && roles.includes(role) && (
              <ConfirmButton action={actions.remove} values={{ id }} label="Remove" question={`Remove ${email}?`}>
                They lose access at once. API keys that they copied keep working until you revoke them.
              </ConfirmButton>
            )}
          </div>
        </div>
      ))}
    </Card>
  );
}
