/** The fields of a JSON body, or none if it is anything else. */
export function fieldsOf(text: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(text) };
  } catch {
    return {};
  }
}

/** A field as text. What is neither text nor a number is empty. */
export function textOf(value: unknown): string {
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}

/** Whether a request signs in with HTTP Basic as this user. */
export function hasLogin(
  { headers }: Request,
  { username, password }: Record<"username" | "password", string>,
): boolean {
  const login = Buffer.from(headers.get("authorization")?.replace(/^Basic /, "") ?? "", "base64").toString();
  return login === `${username}:${password}`;
}
