import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice } from "@/components/ui/notice";
import { PasswordAgain } from "@/components/ui/password-again";
import { formatDateTime } from "@/lib/dates";
import type { FormAction } from "@/lib/form-state";
import type { Mode } from "@/lib/mode";
import { closedTabWarning, type ProviderSetup } from "@/lib/provider-setup";
import { CredentialsForm, WHY_PASSWORD } from "./credentials-form";

type Actions = Record<"save" | "remove" | "useSimulator" | "switch" | "test", FormAction>;

interface Props {
  provider: ProviderSetup;
  mode: Mode;
  actions?: Actions;
}

function State({ provider: { availability, saved }, mode }: Props): ReactNode {
  if (availability === "not_set_up") return <Badge tone="quiet">Not set up</Badge>;
  if (availability === "switched_off") return <Badge tone="quiet">Off</Badge>;
  return <Badge tone="good">{mode === "live" ? "On" : `On · ${saved ? "test server" : "simulator"}`}</Badge>;
}

function Controls({ provider, mode, actions }: Required<Props>): ReactNode {
  const { label, saved, fields } = provider;
  const values = { provider: provider.name };
  const opener = mode === "test" ? `Use ${label}'s test server` : `Set up ${label}`;
  return (
    <>
      {saved && (
        <div className="flex flex-wrap items-start gap-2">
          {provider.canTest && <ActionButton action={actions.test} values={values} label="Test connection" />}
          {mode === "test" && <ActionButton action={actions.useSimulator} values={values} label="Use the simulator" />}
        </div>
      )}
      {fields.length > 0 && (
        <Disclosure label={saved ? "Replace the credentials" : opener}>
          <CredentialsForm provider={provider} isLive={mode === "live"} action={actions.save} />
        </Disclosure>
      )}
      {saved && mode === "live" && (
        <Disclosure label="Delete the credentials">
          <ActionForm action={actions.remove} values={values} submit={`Delete ${label} credentials`} look="danger">
            <p>
              Shoppers can then no longer pay with {label}, and payments in flight wait until you save them again. To
              pause it, switch it off instead.
            </p>
            <PasswordAgain help={WHY_PASSWORD} />
          </ActionForm>
        </Disclosure>
      )}
    </>
  );
}

export function ProviderCard({ provider, mode, actions }: Props): ReactNode {
  const { name, label, saved, availability } = provider;
  const to = availability === "on" ? "off" : "on";
  return (
    <Card
      title={
        <>
          <span aria-hidden className="size-2.5 rounded-full" style={{ background: provider.color }} />
          {label}
          <State provider={provider} mode={mode} />
        </>
      }
      aside={
        actions &&
        availability !== "not_set_up" && (
          <ActionButton action={actions.switch} values={{ provider: name, to }} label={`Switch ${to}`} />
        )
      }
    >
      {saved?.refused_at && (
        <Notice tone="bad">
          {label} has refused these credentials since {formatDateTime(saved.refused_at)}, so shoppers cannot pay with
          it. Replace them.
        </Notice>
      )}
      {saved && !saved.refused_at && (saved.check_refused_at || !saved.can_check) && (
        <Notice tone="warn">{closedTabWarning(label, saved.can_check ? "refused" : "missing")}</Notice>
      )}
      {saved && (
        <p className="text-muted wrap-anywhere">
          <strong className="font-medium text-ink">{saved.account}</strong> · saved {formatDateTime(saved.created_at)}
          {saved.expires_at && ` · the certificate expires ${formatDateTime(saved.expires_at)}`}
        </p>
      )}
      {provider.fields.length === 0 && (
        <p className="text-muted">A test wallet and a test card. It needs no set-up, and has no live mode.</p>
      )}
      {actions ? (
        <Controls provider={provider} mode={mode} actions={actions} />
      ) : (
        <p className="text-muted">An owner or an admin can change this.</p>
      )}
    </Card>
  );
}
