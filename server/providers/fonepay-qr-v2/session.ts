// Signed calls, with the access token that they need.
import { createHash, createSign } from "node:crypto";
import { after, HOUR, MINUTE, SECOND } from "@/lib/dates";
import { basicAuthorization, jsonPost, unusable } from "@/server/providers/http";
import { parseJsonObject, textField } from "@/server/providers/json";
import { type Connection, CredentialsRefused, type Reply } from "@/server/providers/provider";
import type { FonepayQrV2Credentials } from "./credentials";

type FonepayConnection = Connection<FonepayQrV2Credentials, "api">;

/** Kept by each process, or a code on a screen would sign in every three seconds. */
const tokens = new Map<string, { token: string; until: Date }>();

function post(
  { credentials, urls, call }: FonepayConnection,
  path: string,
  fields: object,
  token: string,
): Promise<Reply> {
  const body = JSON.stringify(fields);
  const signature = createSign("RSA-SHA256").update(body).sign(credentials.private_key, "base64");
  return call(`${urls.api}/api/merchant/third-party/v2${path}`, jsonPost(body, { Authorization: token, signature }));
}

function assertAccepted({ status, body }: Reply): void {
  const message = status < 500 ? (textField(parseJsonObject(body), "message") ?? "") : "";
  if (status === 401 || (status >= 400 && /signature|credential|password|username/i.test(message)))
    throw new CredentialsRefused("Fonepay refused the username, the password or the private key.");
  if (status >= 400 && /terminal/i.test(message))
    throw new CredentialsRefused("Fonepay does not know this terminal ID.");
}

async function signIn(connection: FonepayConnection, key: string): Promise<string> {
  const { username, password } = connection.credentials;
  const reply = await post(connection, "/login", { username, password }, basicAuthorization(username, password));
  assertAccepted(reply);
  const json = parseJsonObject(reply.body);
  // It already begins with "Bearer".
  const token = textField(json, "accessToken") ?? "";
  if (reply.status >= 300 || !/^[ -~]+$/.test(token))
    throw unusable({ ...reply, body: token ? "A token that we cannot use" : reply.body });
  const now = connection.now();
  for (const [other, { until }] of tokens) if (until <= now) tokens.delete(other);
  const life = Math.min(Number(textField(json, "expiresIn")) * SECOND || HOUR, HOUR);
  tokens.set(key, { token, until: after(now, life - MINUTE) });
  return token;
}

export async function send(connection: FonepayConnection, path: string, fields: object): Promise<Reply> {
  const key = createHash("sha256")
    .update(JSON.stringify([connection.urls, connection.credentials]))
    .digest("hex");
  const kept = tokens.get(key);
  const first = kept && kept.until > connection.now() ? await post(connection, path, fields, kept.token) : null;
  // Another process's sign-in may have ended this one's.
  const isTokenGood = first && first.status !== 401 && first.status !== 403;
  const reply = isTokenGood ? first : await post(connection, path, fields, await signIn(connection, key));
  assertAccepted(reply);
  return reply;
}
