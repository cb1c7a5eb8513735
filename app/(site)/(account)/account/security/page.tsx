import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { RecoveryCodes } from "@/components/account/recovery-codes";
import { ScanStep } from "@/components/account/scan-step";
import { SecondFactorOff, SecondFactorOn } from "@/components/account/second-factor";
import { SignedInAs } from "@/components/account/signed-in-as";
import { Link } from "@/components/ui/link";
import { SoloCard } from "@/components/ui/solo-card";
import { businessesRequiringSecondFactor, openMemberships } from "@/server/accounts/auth/member";
import { newRecoveryCodes } from "@/server/accounts/auth/new-recovery-codes";
import { requireUser } from "@/server/accounts/auth/session";
import { getLanguage } from "@/server/accounts/preferences/language";
import { countRecoveryCodes } from "@/server/accounts/second-factor/queries";
import { findSetup } from "@/server/accounts/second-factor/setup";
import { currentApp } from "@/server/platform/app";
import { signOutAction } from "../../actions";
import {
  cancelSetupAction,
  finishSetupAction,
  renewRecoveryCodesAction,
  savedRecoveryCodesAction,
  startSetupAction,
  turnOffAction,
} from "./actions";

export const generateMetadata = pageTitle((t) => t("Two-step sign-in"));

export default async function Security(): Promise<ReactNode> {
  const t = await getLanguage();
  const [app, user] = [currentApp(), await requireUser()];
  const codes = user.hasSecondFactor && (await newRecoveryCodes.get(user.sessionId));
  if (codes) return <RecoveryCodes codes={codes.split(" ")} email={user.email} saved={savedRecoveryCodesAction} />;
  const setup = await findSetup(app, user);
  if (setup) return <ScanStep {...setup} finish={finishSetupAction} cancel={cancelSetupAction} />;

  const requiredBy = await businessesRequiringSecondFactor(user.id);
  return (
    <SoloCard
      title={t("Two-step sign-in")}
      lead={t("A code from an app on your phone, as well as your password. A stolen password then opens nothing.")}
    >
      {user.hasSecondFactor ? (
        <SecondFactorOn
          recoveryCodesLeft={await countRecoveryCodes(app, user.id)}
          requiredBy={requiredBy}
          actions={{ start: startSetupAction, renew: renewRecoveryCodesAction, turnOff: turnOffAction }}
        />
      ) : (
        <SecondFactorOff requiredBy={requiredBy} start={startSetupAction} />
      )}
      {(requiredBy.length === 0 || (await openMemberships(user)).length > 0) && (
        <Link className="link self-start" href="/dashboard">
          {t("Go to the dashboard")}
        </Link>
      )}
      <SignedInAs email={user.email} signOut={signOutAction} />
    </SoloCard>
  );
}
