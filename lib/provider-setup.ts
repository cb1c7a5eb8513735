/** Describes a credential to the form that asks for it: `z.string().meta({ … } satisfies CredentialField)`. */
export interface CredentialField {
  label: string;
  /** Where the merchant finds the value. */
  help: string;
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
}

export type Availability = "on" | "switched_off" | "not_set_up";

/** What the dashboard knows of a provider. It holds no secret. */
export interface ProviderSetup {
  name: string;
  label: string;
  color: string;
  fields: (CredentialField & { name: string })[];
  availability: Availability;
  saved: SavedCredentials | null;
  canTest: boolean;
  /** Where the provider wants them registered in advance. */
  returnUrls: { success: string; failure: string } | null;
}
