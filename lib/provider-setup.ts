/** Describes a credential to the form that asks for it: `z.string().meta({ … } satisfies CredentialField)`. */
export interface CredentialField {
  label: string;
  /** Where the merchant finds the value. */
  help: string;
  /** `secret_lines` is a box for a PEM. A `file` reaches the schema as base64. */
  input: "text" | "secret" | "secret_lines" | "file";
}

/** What the dashboard knows of a provider. It holds no secret. */
export interface ProviderSetup {
  name: string;
  label: string;
  color: string;
  fields: (CredentialField & { name: string })[];
  saved: { account: string; created_at: Date } | null;
}
