import type { ReactNode } from "react";
import { ConfirmButton } from "@/components/ui/action-button";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import { formatDateTime } from "@/lib/dates";
import type { FormAction } from "@/lib/form-state";
import { type AttributedSigningKey, hasExpired } from "@/lib/schemas/key";

const KINDS = { RS256: "RSA key", HS256: "Shared secret" };

interface Props {
  keys: AttributedSigningKey[];
  now: Date;
  remove?: FormAction;
}

export function SigningKeyTable({ keys, now, remove }: Props): ReactNode {
  return (
    <Card title="Signing keys" flush>
      {keys.length === 0 && (
        <Empty title="No signing keys">
          You need one only to make signed payment links, or to sign API requests so that a stolen key is useless.
        </Empty>
      )}
      {keys.map((key) => {
        const name = key.name ?? KINDS[key.algorithm];
        return (
          <div key={key.id} className="flex flex-wrap items-center gap-3 border-b px-4 py-3 last:border-0">
            <div className="min-w-0 flex-1 basis-72 wrap-anywhere">
              <p className="flex flex-wrap items-baseline gap-x-3 font-medium">
                {name}
                <Badge tone="quiet">{key.algorithm}</Badge>
              </p>
              <p className="text-muted">
                <Id value={key.id} />
              </p>
              <p className="text-muted">
                Created {formatDateTime(key.created_at)} by {key.created_by}
                {key.expires_at &&
                  ` · ${hasExpired(key, now) ? "Expired" : "Expires"} ${formatDateTime(key.expires_at)}`}
              </p>
            </div>
            {remove && (
              <ConfirmButton action={remove} values={{ id: key.id }} label="Delete" question={`Delete “${name}”?`}>
                Links and requests that it signed are refused from now on. This cannot be undone.
              </ConfirmButton>
            )}
          </div>
        );
      })}
    </Card>
  );
}
