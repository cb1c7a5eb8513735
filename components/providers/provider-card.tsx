import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ActionButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice } from "@/components/ui/notice";
import { PasswordAgain } from "@/components/ui/password-again";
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
  const t = useLanguage();
  if (availability === "not_set_up") return <Badge tone="quiet">{t("Not set up")}</Badge>;
  if (availability === "switched_off") return <Badge tone="quiet">{t("Off")}</Badge>;
  return <Badge tone="good">{mode === "live" ? t("On") : saved ? t("On · test server") : t("On · simulator")}</Badge>;
}

function Controls({ provider, mode, actions }: Required<Props>): ReactNode {
  const t = useLanguage();
  const { label, saved, fields } = provider;
  const values = { provider: provider.name };
  const named = { provider: label };
  const opener = mode === "test" ? t("Use {provider}'s test server", named) : t("Set up {provider}", named);
  return (
    <>
      {saved && (
        <div className="flex flex-wrap items-start gap-2">
          {provider.canTest && <ActionButton action={actions.test} values={values} label={t("Test connection")} />}
          {mode === "test" && (
            <ActionButton action={actions.useSimulator} values={values} label={t("Use the simulator")} />
          )}
        </div>
      )}
      {fields.length > 0 && (
        <Disclosure label={saved ? t("Replace the credentials") : opener}>
          <CredentialsForm provider={provider} isLive={mode === "live"} action={actions.save} />
        </Disclosure>
      )}
      {saved && mode === "live" && (
        <Disclosure label={t("Delete the credentials")}>
          <ActionForm
            action={actions.remove}
            values={values}
            submit={t("Delete {provider} credentials", named)}
            look="danger"
          >
            <p>
              {t(
                "Shoppers can then no longer pay with {provider}, and payments in flight wait until you save them again. To pause it, switch it off instead.",
                named,
              )}
            </p>
            <PasswordAgain help={t(WHY_PASSWORD)} />
          </ActionForm>
        </Disclosure>
      )}
    </>
  );
}

export function ProviderCard({ provider, mode, actions }: Props): ReactNode {
  const t = useLanguage();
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
          <ActionButton
            action={actions.switch}
            values={{ provider: name, to }}
            label={to === "on" ? t("Switch on") : t("Switch off")}
          />
        )
      }
    >
      {saved?.refused_at && (
        <Notice tone="bad">
          {t("{provider} has refused these credentials since {time}, so shoppers cannot pay with it. Replace them.", {
            provider: label,
            time: t.dateTime(saved.refused_at),
          })}
        </Notice>
      )}
      {saved && !saved.refused_at && (saved.check_refused_at || !saved.can_check) && (
        <Notice tone="warn">{t.error(closedTabWarning(label, saved.can_check ? "refused" : "missing"))}</Notice>
      )}
      {saved && (
        <p className="text-muted wrap-anywhere">
          <strong className="font-medium text-ink">{saved.account}</strong> ·{" "}
          {t("Saved {time}", { time: t.dateTime(saved.created_at) })}
          {saved.expires_at && ` · ${t("The certificate expires {time}", { time: t.dateTime(saved.expires_at) })}`}
        </p>
      )}
      {provider.method && (
        <p className="text-muted">
          {provider.method === "qr"
            ? t("For Scan to pay, at the checkout and the counter. One QR provider is enough.")
            : t("For cards, on the bank's own page.")}
        </p>
      )}
      {provider.fields.length === 0 && (
        <p className="text-muted">{t("A test wallet and a test card. It needs no set-up, and has no live mode.")}</p>
      )}
      {actions ? (
        <Controls provider={provider} mode={mode} actions={actions} />
      ) : (
        <p className="text-muted">{t("An owner or an admin can change this.")}</p>
      )}
    </Card>
  );
}
