import type { ReactNode } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice } from "@/components/ui/notice";
import { PasswordAgain } from "@/components/ui/password-again";
import type { FormAction } from "@/lib/form-state";

const FEW_CODES = 3;

function whoRequires(businesses: string[]): string {
  return `${new Intl.ListFormat("en-GB").format(businesses)} ${businesses.length > 1 ? "require" : "requires"}`;
}

export function SecondFactorOff({ requiredBy, start }: { requiredBy: string[]; start: FormAction }): ReactNode {
  return (
    <>
      {requiredBy.length > 0 && (
        <Notice tone="warn">{whoRequires(requiredBy)} two-step sign-in. Set it up to continue.</Notice>
      )}
      <ActionForm action={start} submit="Set up two-step sign-in" wide>
        <PasswordAgain help="To be sure that it is you." />
      </ActionForm>
    </>
  );
}

interface Props {
  recoveryCodesLeft: number;
  /** The names of businesses. */
  requiredBy: string[];
  actions: Record<"start" | "renew" | "turnOff", FormAction>;
}

export function SecondFactorOn({ recoveryCodesLeft, requiredBy, actions }: Props): ReactNode {
  return (
    <>
      <dl className="divide-y rounded-lg border *:flex *:items-center *:justify-between *:gap-2 *:px-3 *:py-2.5">
        <div>
          <dt className="font-medium">Authenticator app</dt>
          <dd>
            <Badge tone="good">On</Badge>
          </dd>
        </div>
        <div>
          <dt className="font-medium">Recovery codes</dt>
          <dd>
            <Badge tone={recoveryCodesLeft > FEW_CODES ? "quiet" : "warn"}>{recoveryCodesLeft} left</Badge>
          </dd>
        </div>
      </dl>
      <div className="flex flex-col gap-3">
        <Disclosure label="Get new recovery codes">
          <ActionForm action={actions.renew} submit="Get new codes">
            <p className="text-muted">The ones that you have now stop working.</p>
            <PasswordAgain withCode />
          </ActionForm>
        </Disclosure>
        <Disclosure label="Move to a new phone">
          <ActionForm action={actions.start} submit="Set up the new phone">
            <p className="text-muted">The old phone works until the new one gives its first code.</p>
            <PasswordAgain withCode />
          </ActionForm>
        </Disclosure>
        <Disclosure label="Turn off">
          {requiredBy.length > 0 ? (
            <p className="text-muted">{whoRequires(requiredBy)} two-step sign-in, so it stays on.</p>
          ) : (
            <ActionForm action={actions.turnOff} submit="Turn off two-step sign-in" look="danger">
              <p className="text-muted">Your password alone will open your account. Other devices are signed out.</p>
              <PasswordAgain withCode />
            </ActionForm>
          )}
        </Disclosure>
      </div>
    </>
  );
}
