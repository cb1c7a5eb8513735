import type { ReactNode } from "react";
import { ActionButton, ConfirmButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import { Disclosure } from "@/components/ui/disclosure";
import { Field } from "@/components/ui/field";
import type { AdminMerchant } from "@/lib/admin";
import { formatDateTime } from "@/lib/dates";
import type { FormAction } from "@/lib/form-state";
import type { Mode } from "@/lib/mode";

interface Props {
  merchants: AdminMerchant[];
  /** The installation's own limits. */
  defaults: Record<Mode, number>;
  suspend: FormAction;
  setLimits: FormAction;
}

export function MerchantRows({ merchants, defaults, suspend, setLimits }: Props): ReactNode {
  return (
    <Card flush>
      {merchants.length === 0 && <Empty title="No merchant matches">Try a shorter part of the name.</Empty>}
      {merchants.map(({ id, name, suspended_at, rate_limit_live, rate_limit_test, created_at }) => (
        <article key={id} aria-label={name} className="flex flex-col gap-2 border-b px-4 py-3 last:border-0">
          <div className="flex flex-wrap items-start justify-between gap-2">
            <div className="min-w-0">
              <h2 className="font-semibold wrap-anywhere">
                {name} {suspended_at && <Badge tone="bad">Suspended</Badge>}
              </h2>
              <p className="text-muted">
                <Id value={id} /> since {formatDateTime(created_at)}
              </p>
            </div>
            {suspended_at ? (
              <ActionButton action={suspend} values={{ id, suspended: "false" }} label="Restore" />
            ) : (
              <ConfirmButton
                action={suspend}
                values={{ id, suspended: "true" }}
                label="Suspend"
                question={`Suspend ${name}?`}
              >
                Its checkouts and links close at once. Shoppers who are already paying are still recorded.
              </ConfirmButton>
            )}
          </div>
          <Disclosure
            label={`Requests a minute: ${rate_limit_live ?? defaults.live} live, ${rate_limit_test ?? defaults.test} test`}
          >
            <ActionForm action={setLimits} values={{ id }} submit="Save limits">
              <div className="grid grid-cols-2 gap-4">
                <Field
                  name="rate_limit_live"
                  label="Live limit"
                  inputMode="numeric"
                  defaultValue={rate_limit_live ?? ""}
                  help={`Empty for ${defaults.live}.`}
                />
                <Field
                  name="rate_limit_test"
                  label="Test limit"
                  inputMode="numeric"
                  defaultValue={rate_limit_test ?? ""}
                  help={`Empty for ${defaults.test}.`}
                />
              </div>
            </ActionForm>
          </Disclosure>
        </article>
      ))}
    </Card>
  );
}
