import type { ReactNode } from "react";
import { useLanguage } from "#language";

export function SignedInAs({ email, signOut }: { email: string; signOut(): Promise<void> }): ReactNode {
  const t = useLanguage();
  return (
    <form action={signOut} className="text-muted wrap-anywhere">
      {t("Your account is {email}.", { email })}{" "}
      <button type="submit" className="link">
        {t("Sign out")}
      </button>
    </form>
  );
}
