import type { ReactNode } from "react";
import { ConfirmButton } from "@/components/ui/action-button";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { formatDateTime } from "@/lib/dates";
import type { FormAction } from "@/lib/form-state";
import type { Mode } from "@/lib/mode";
import type { ApiKey } from "@/lib/schemas/key";

export function KeyTable({ keys, mode, revoke }: { keys: ApiKey[]; mode: Mode; revoke?: FormAction }): ReactNode {
  return (
    <Card flush>
      {keys.length === 0 && (
        <Empty title={`No ${mode} keys yet`}>Create one below, and your server can start making payments.</Empty>
      )}
      {keys.map((key) => (
        <div
          key={key.id}
          className="flex flex-wrap items-center justify-between gap-3 border-b px-4 py-3 last:border-0"
        >
          <div className="min-w-0">
            <p className="flex flex-wrap items-baseline gap-x-3 font-medium wrap-anywhere">
              {key.name}
              <code className="text-xs font-normal">
                sk_{mode}_…{key.last_four}
              </code>
              {key.revoked_at && <Badge tone="quiet">Revoked</Badge>}
            </p>
            <p className="text-muted">
              Created {formatDateTime(key.created_at)} ·{" "}
              {key.last_used_at ? `Last used ${formatDateTime(key.last_used_at)}` : "Never used"}
            </p>
          </div>
          {revoke && !key.revoked_at && (
            <ConfirmButton action={revoke} values={{ id: key.id }} label="Revoke" question={`Revoke “${key.name}”?`}>
              Requests with this key are refused from now on. This cannot be undone.
            </ConfirmButton>
          )}
        </div>
      ))}
    </Card>
  );
}
