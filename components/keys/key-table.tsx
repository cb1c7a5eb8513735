import type { ReactNode } from "react";
import { ConfirmButton } from "@/components/ui/action-button";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import { formatDateTime } from "@/lib/dates";
import type { FormAction } from "@/lib/form-state";
import { scopeBeyond } from "@/lib/key-powers";
import type { Mode } from "@/lib/mode";
import type { Role } from "@/lib/roles";
import { type ApiKey, hasExpired } from "@/lib/schemas/key";
import { RollControls } from "./roll-controls";

type Actions = Record<"roll" | "revoke" | "setSignatureRule", FormAction>;

function Summary({ apiKey: key, mode, isExpired }: { apiKey: ApiKey; mode: Mode; isExpired: boolean }): ReactNode {
  const times = [
    `Created ${formatDateTime(key.created_at)}${key.created_by ? ` by ${key.created_by}` : ""}`,
    key.last_used_at ? `Last used ${formatDateTime(key.last_used_at)}` : "Never used",
    key.expires_at && !key.revoked_at && `${isExpired ? "Expired" : "Expires"} ${formatDateTime(key.expires_at)}`,
  ];
  return (
    <div className="min-w-0 flex-1 basis-72">
      <p className="flex flex-wrap items-baseline gap-x-3 gap-y-1 font-medium wrap-anywhere">
        {key.name}
        <code className="text-xs font-normal">
          sk_{mode}_…{key.last_four}
        </code>
        {key.revoked_at ? <Badge tone="quiet">Revoked</Badge> : isExpired && <Badge tone="quiet">Expired</Badge>}
        {key.rolled_at && !key.revoked_at && !isExpired && <Badge tone="warn">Being replaced</Badge>}
        {key.requires_signature && <Badge tone="info">Signature required</Badge>}
      </p>
      <p className="text-muted">
        <Id value={key.id} />
      </p>
      <p className="text-muted">{key.scopes?.join(", ") ?? "All scopes"}</p>
      <p className="text-muted wrap-anywhere">{times.filter(Boolean).join(" · ")}</p>
    </div>
  );
}

function Buttons({
  apiKey: { id, name, requires_signature },
  actions,
}: {
  apiKey: ApiKey;
  actions: Actions;
}): ReactNode {
  return (
    <>
      <ConfirmButton
        action={actions.setSignatureRule}
        values={{ id, signature: requires_signature ? "optional" : "required" }}
        label={requires_signature ? "Allow unsigned" : "Require signature"}
        question={
          requires_signature ? `Let “${name}” work without a signature?` : `Require a signature with “${name}”?`
        }
      >
        {requires_signature
          ? "Anyone who has the key can then use it."
          : "From now on, its requests are refused unless one of your RSA signing keys signed them."}
      </ConfirmButton>
      <ConfirmButton action={actions.revoke} values={{ id }} label="Revoke" question={`Revoke “${name}”?`}>
        Requests with this key, or with its OAuth tokens, are refused from now on. This cannot be undone.
      </ConfirmButton>
    </>
  );
}

interface Props {
  keys: ApiKey[];
  mode: Mode;
  now: Date;
  role: Role;
  actions?: Actions;
}

export function KeyTable({ keys, mode, now, role, actions }: Props): ReactNode {
  return (
    <Card flush>
      {keys.length === 0 && (
        <Empty title={`No ${mode} keys yet`}>Create one below, and your server can start making payments.</Empty>
      )}
      {keys.map((key) => {
        const isExpired = hasExpired(key, now);
        return (
          <div key={key.id} className="flex flex-wrap items-center gap-3 border-b px-4 py-3 last:border-0">
            <Summary apiKey={key} mode={mode} isExpired={isExpired} />
            {actions && (
              <RollControls
                action={actions.roll}
                id={key.id}
                name={key.name}
                canRoll={!key.revoked_at && !key.rolled_at && !scopeBeyond(role, key.scopes)}
              >
                {!key.revoked_at && !isExpired && <Buttons apiKey={key} actions={actions} />}
              </RollControls>
            )}
          </div>
        );
      })}
    </Card>
  );
}
