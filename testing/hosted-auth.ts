// A stand-in in front of the embedded Auth that behaves as a hosted project's does, where the two differ. Each rule
// follows supabase/auth as it was in August 2026, and names the file there that it was checked against.
import { createHash, randomBytes, randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { decodeJwt } from "jose";
import { withClient } from "@/server/platform/db/client";
import { serveFetch } from "./servers";

export const SECRET_KEY = "sb_secret_of-the-stand-in";

// apilimiter.go: a burst of 30 for each address, and these refills in five minutes. All grants of /token share one.
const BURST = 30;
const REFILLS = { "POST /token": 150, "POST /verify": 30, "POST /signup": 30, "POST /recover": 30, "PUT /user": 30 };

const refuse = (status, code, msg = code) => Response.json({ code: status, error_code: code, msg }, { status });

export async function startHostedAuth({ lite, superuserUrl, siteUrl, now = () => new Date() }) {
  const query = (text, ...values) =>
    withClient(superuserUrl, async (client) => (await client.query(text, values)).rows);
  const buckets = new Map();
  const fromLinks = new Set();
  const challenges = new Map();
  const codes = new Map();
  const auth = {
    /** Each call so far, as `POST /token?grant_type=password`. */
    calls: [],
    /** `{ to, link }`. */
    mails: [],
    /** Back to a project's defaults, with full buckets. */
    reset() {
      buckets.clear();
      Object.assign(auth, { calls: [], mails: [], interfere: null, mailCap: 30, ownTemplates: true });
      Object.assign(auth, { captcha: false, forwarding: false, requiresCurrentPassword: false });
    },
  };
  auth.reset();

  function takeFromBucket(route, request) {
    // middleware.go: the header counts only once that is switched on. The gateway passes it only with a secret key.
    const isBelieved = auth.forwarding && request.headers.get("apikey") === SECRET_KEY;
    const key = `${route} ${(isBelieved && request.headers.get("sb-forwarded-for")) || "the server"}`;
    const { level, at } = buckets.get(key) ?? { level: BURST, at: now() };
    const refilled = Math.min(BURST, level + ((now() - at) / 300_000) * REFILLS[route]);
    buckets.set(key, { level: refilled >= 1 ? refilled - 1 : refilled, at: now() });
    return refilled >= 1;
  }

  function toLite(method, path, body = undefined, authorization = undefined) {
    const headers = { apikey: lite.publishableKey, "content-type": "application/json" };
    return fetch(`${lite.url}/auth/v1${path}`, {
      method,
      headers: { ...headers, ...(authorization?.includes(".") && { authorization }) },
      body: body && JSON.stringify(body),
    });
  }

  const findUser = async (condition, value) =>
    (
      await query(
        `select users.*, 'string' in (jsonb_typeof(raw_app_meta_data), jsonb_typeof(raw_user_meta_data), jsonb_typeof(identity_data))
           as unreadable from auth.users left join auth.identities on user_id = users.id where ${condition}`,
        value,
      )
    )[0];

  /** Lite writes strings where hosted Auth writes objects. */
  const storeAsObjects = (id) =>
    query(
      `with identities as (update auth.identities set identity_data = (identity_data #>> '{}')::jsonb where user_id = $1)
       update auth.users set raw_app_meta_data = (raw_app_meta_data #>> '{}')::jsonb,
         raw_user_meta_data = (raw_user_meta_data #>> '{}')::jsonb where id = $1`,
      id,
    );

  // mail.go has the cap. templatemailer.go passes RedirectTo to html/template, which escapes it inside a query.
  async function sendMail(user, kind, url, body) {
    if (auth.mails.length >= auth.mailCap)
      return refuse(429, "over_email_send_rate_limit", "email rate limit exceeded");
    const token = `pkce_${randomBytes(28).toString("hex")}`;
    await query(`update auth.users set ${kind}_token = $2 where id = $1`, user.id, token);
    challenges.set(user.id, body.code_challenge);
    const redirectTo = url.searchParams.get("redirect_to") ?? siteUrl;
    const values = { SiteURL: siteUrl, TokenHash: token, RedirectTo: encodeURIComponent(redirectTo) };
    const html = readFileSync(`supabase/templates/${kind}.html`, "utf8").replace(
      /{{ \.(\w+) }}/g,
      (_, name) => values[name],
    );
    const standard = `${auth.url}/auth/v1/verify?token=${token}&redirect_to=${values.RedirectTo}`;
    auth.mails.push({ to: user.email, link: auth.ownTemplates ? /href="([^"]+)"/.exec(html)[1] : standard });
    return Response.json(kind === "recovery" ? {} : { id: user.id, email: user.email });
  }

  // verify.go: either kind of link confirms the address, and the type "email" takes both.
  async function spendToken(token, type) {
    const columns = type === "recovery" ? "recovery_token" : "confirmation_token, recovery_token";
    const user = await findUser(`$1 in (${columns})`, token);
    await query(
      `update auth.users set email_confirmed_at = coalesce(email_confirmed_at, now()),
         confirmation_token = nullif(confirmation_token, $2), recovery_token = nullif(recovery_token, $2) where id = $1`,
      user?.id,
      token,
    );
    return user;
  }

  async function sessionFor({ id }) {
    const token_hash = randomBytes(32).toString("hex");
    await query("update auth.users set recovery_token = $2, recovery_sent_at = now() where id = $1", id, token_hash);
    const session = await (await toLite("POST", "/verify", { type: "recovery", token_hash })).json();
    await storeAsObjects(id);
    fromLinks.add(decodeJwt(session.access_token).session_id);
    return Response.json(session);
  }

  const routes = {
    // signup.go: a known address keeps its first password, and a confirmed one gets no mail and no error.
    async "POST /signup"({ url, body, user }) {
      if (user?.email_confirmed_at) return Response.json({ id: randomUUID(), email: user.email });
      if (user) return sendMail(user, "confirmation", url, body);
      const made = (await (await toLite("POST", "/signup", { email: body.email, password: body.password })).json())
        .user;
      await query("update auth.users set email_confirmed_at = null where id = $1", made.id);
      await query("delete from auth.sessions where user_id = $1", made.id);
      await storeAsObjects(made.id);
      return sendMail(made, "confirmation", url, body);
    },
    "POST /recover": ({ url, body, user }) => (user ? sendMail(user, "recovery", url, body) : Response.json({})),
    async "POST /verify"({ body }) {
      const user = await spendToken(body.token_hash, body.type);
      return user ? sessionFor(user) : refuse(403, "otp_expired");
    },
    async "GET /verify"({ url }) {
      const code = randomUUID();
      codes.set(code, await spendToken(url.searchParams.get("token")));
      return Response.redirect(`${url.searchParams.get("redirect_to")}&code=${code}`, 303);
    },
    async "POST /token"({ url, body, user, forward }) {
      if (user && !user.email_confirmed_at) return refuse(400, "email_not_confirmed");
      if (url.searchParams.get("grant_type") !== "pkce") return forward();
      const owner = codes.get(body.auth_code);
      const challenge = createHash("sha256").update(body.code_verifier).digest("base64url");
      if (!owner || challenges.get(owner.id) !== challenge) return refuse(404, "flow_state_not_found");
      codes.delete(body.auth_code);
      return sessionFor(owner);
    },
    // user.go: a session that began with a link needs no current password.
    async "PUT /user"({ request, body, forward }) {
      const { email, sub, session_id } = decodeJwt(request.headers.get("authorization").slice("Bearer ".length));
      if (auth.requiresCurrentPassword && !fromLinks.has(session_id)) {
        if (!body.current_password) return refuse(400, "current_password_required");
        const check = await toLite("POST", "/token?grant_type=password", { email, password: body.current_password });
        if (!check.ok) return refuse(400, "current_password_invalid");
      }
      return forward().finally(() => storeAsObjects(sub));
    },
  };

  const server = await serveFetch(async (request) => {
    const url = new URL(request.url);
    const path = url.pathname.replace("/auth/v1", "");
    const route = `${request.method} ${path}`;
    const grant = url.searchParams.get("grant_type");
    const call = route + (grant ? `?grant_type=${grant}` : "");
    auth.calls.push(call);
    const interference = await auth.interfere?.(call, request);
    if (interference) return interference;
    if (route in REFILLS && !takeFromBucket(route, request)) return refuse(429, "over_request_rate_limit");

    // middleware.go: no CAPTCHA for a refresh or a code, nor for an admin, which the gateway makes of a secret key.
    const authorization = request.headers.get("authorization");
    const needsCaptcha = grant === "password" || route === "POST /signup" || route === "POST /recover";
    if (auth.captcha && needsCaptcha && authorization !== `Bearer ${SECRET_KEY}`) return refuse(400, "captcha_failed");

    const body = await request.json().catch(() => undefined);
    const user = body?.email && (await findUser("users.email = lower($1)", body.email));
    // json_map.go reads these columns into maps.
    if (user?.unreadable) return refuse(500, "unexpected_failure", "Database error querying schema");
    const forward = () => toLite(request.method, path + url.search, body, authorization);
    return (routes[route] ?? forward)({ request, url, body, user, forward });
  });
  return Object.assign(auth, server);
}
