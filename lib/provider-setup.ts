/** Describes a credential to the form that asks for it: `z.string().meta({ … } satisfies CredentialField)`. */
export interface CredentialField {
  label: string;
  /** Where the merchant finds the value. */
  help: string;
  input: "text" | "secret";
}

/** What the dashboard knows of a provider. It holds no secret. */
export interface ProviderSetup {
  name: string;
  label: string;
  color: string;
  fields: (CredentialField & { name: string })[];
  saved: { account: string; created_at: Date } | null;
}
