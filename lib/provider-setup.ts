import type { Phrase } from "./language/language";

/** Describes a credential to the form that asks for it: `z.string().meta({ … } satisfies CredentialField)`. */
export interface CredentialField {
  label: Phrase;
  /** Where the merchant finds the value. */
  help: Phrase;
  /** `secret_lines` is a box for a PEM. A `file` reaches the schema as base64. */
  input: "text" | "secret" | "secret_lines" | "file";
}

export interface SavedCredentials {
  provider: string;
  account: string;
  created_at: Date;
  /** Of the certificate, where there is one. */
  expires_at: Date | null;
  /** Set while the provider refuses them. */
  refused_at: Date | null;
  /** False where the status call has a login of its own, and none was given. */
  can_check: boolean;
  /** Set while the provider refuses that login. */
  check_refused_at: Date | null;
}

export function closedTabWarning(label: string, login: "missing" | "refused"): string {
  const cause = login === "missing" ? `There is no ${label} status login.` : `${label} refuses your status login.`;
  const effect =
    "Shoppers can pay, but the payment of one who closes the tab cannot be recovered until you save a login that works.";
  return `${cause} ${effect}`;
}

export type Availability = "on" | "switched_off" | "not_set_up";

/** What the dashboard knows of a provider. It holds no secret. */
export interface ProviderSetup {
  name: string;
  label: string;
  color: string;
  method?: "qr" | "card";
  fields: (CredentialField & { name: string })[];
  availability: Availability;
  saved: SavedCredentials | null;
  canTest: boolean;
  /** Where the provider wants them registered in advance. */
  returnUrls: { success: string; failure: string } | null;
}
