import type { ReactNode } from "react";
import { ActionButton, ConfirmButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { formatDateTime } from "@/lib/dates";
import type { FormAction } from "@/lib/form-state";
import type { Mode } from "@/lib/mode";
import type { ProviderSetup } from "@/lib/provider-setup";

interface Props {
  provider: ProviderSetup;
  mode: Mode;
  actions?: Record<"save" | "remove" | "useSimulator", FormAction>;
}

function State({ provider, mode }: Props): ReactNode {
  if (mode === "test")
    return <Badge tone="info">{provider.saved ? `${provider.label}'s test server` : "Simulator"}</Badge>;
  return provider.saved ? <Badge tone="good">Ready</Badge> : <Badge tone="quiet">Not set up</Badge>;
}

export function ProviderCard({ provider, mode, actions }: Props): ReactNode {
  const { name, label, saved } = provider;
  const values = { provider: name };
  const opener = mode === "test" ? `Use ${label}'s test server` : `Set up ${label}`;
  return (
    <Card
      title={
        <>
          <span aria-hidden className="size-2.5 rounded-full" style={{ background: provider.color }} />
          {label}
        </>
      }
      aside={<State provider={provider} mode={mode} />}
    >
      {saved && (
        <div className="flex flex-wrap items-center justify-between gap-3">
          <p className="wrap-anywhere">
            <strong className="font-medium">{saved.account}</strong>{" "}
            <span className="text-muted">· saved {formatDateTime(saved.created_at)}</span>
          </p>
          {actions && mode === "test" && (
            <ActionButton action={actions.useSimulator} values={values} label="Use the simulator" />
          )}
          {actions && mode === "live" && (
            <ConfirmButton
              action={actions.remove}
              values={values}
              label="Delete"
              question={`Delete your ${label} credentials?`}
            >
              Shoppers can no longer pay with {label}, and payments in flight wait until you save them again. To change
              a key, replace it instead.
            </ConfirmButton>
          )}
        </div>
      )}
      {actions ? (
        <details>
          <summary className="font-medium text-accent">{saved ? "Replace the credentials" : opener}</summary>
          <div className="mt-3">
            <ActionForm action={actions.save} values={values} submit={`Save ${label} credentials`}>
              {provider.fields.map((field) => (
                <Field
                  key={field.name}
                  name={field.name}
                  label={field.label}
                  help={field.help}
                  type={field.input === "secret" ? "password" : "text"}
                  autoComplete={field.input === "secret" ? "new-password" : "off"}
                  spellCheck={false}
                />
              ))}
            </ActionForm>
          </div>
        </details>
      ) : (
        <p className="text-muted">An owner or an admin can change this.</p>
      )}
    </Card>
  );
}
