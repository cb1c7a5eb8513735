import type { ReactNode } from "react";

export function SignedInAs({ email, signOut }: { email: string; signOut(): Promise<void> }): ReactNode {
  return (
    <form action={signOut} className="text-muted wrap-anywhere">
      Your account is {email}.{" "}
      <button type="submit" className="link">
        Sign out
      </button>
    </form>
  );
}
