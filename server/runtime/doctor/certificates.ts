import { X509Certificate } from "node:crypto";
import { once } from "node:events";
import { connect } from "node:tls";
import { after, DAY, formatDateTime } from "@/lib/dates";
import { trustedAuthorities } from "@/server/platform/config/database-url";
import { literalIp } from "@/server/platform/http/ip";
import { PROVIDER_LABELS } from "@/server/providers/registry";
import { type Check, plural, reasonOf, TIMEOUT_MS } from "./check";
import { schema } from "./database";

/** For a certificate that a person must ask someone for. */
const NOTICE = 30 * DAY;
/** The site's renews itself with a third of its life left. At half of that, or two weeks, renewal is failing. */
const SITE_NOTICE = { most: 14 * DAY, shareOfLife: 1 / 6 };
const MERCHANTS_NAMED = 10;

function ending(end: Date, now: Date): string {
  return `${end < now ? "ran" : "runs"} out on ${formatDateTime(end)}`;
}

/** Sends nothing after the handshake, so it can accept any certificate in order to say what is wrong with it. */
async function handshake({ hostname, port }: URL): Promise<{ certificate?: X509Certificate; refusal?: string }> {
  const address = literalIp(hostname);
  const socket = connect({
    host: address ?? hostname,
    port: Number(port || 443),
    servername: address ? undefined : hostname,
    rejectUnauthorized: false,
  });
  try {
    await once(socket, "secureConnect", { signal: AbortSignal.timeout(TIMEOUT_MS) });
    const refusal = socket.authorized ? undefined : String(socket.authorizationError);
    return { certificate: socket.getPeerX509Certificate(), refusal };
  } catch (error) {
    return { refusal: reasonOf(error) };
  } finally {
    socket.destroy();
  }
}

export const siteCertificate: Check = {
  name: "site_certificate",
  async run({ settings, now }) {
    const url = new URL(settings.url);
    if (url.protocol === "http:") return { detail: "The site is on plain HTTP, and has none." };
    const { certificate, refusal } = await handshake(url);
    if (!certificate) {
      return { detail: `${url.host} shows none: ${refusal}.`, fix: `Start the proxy, with HTTPS for ${url.hostname}.` };
    }
    const { validFromDate: start, validToDate: end } = certificate;
    const detail = `It ${ending(end, now())}.`;
    const notice = Math.min(SITE_NOTICE.most, (end.getTime() - start.getTime()) * SITE_NOTICE.shareOfLife);
    if (end < after(now(), notice)) {
      return {
        detail,
        fix: "Renew it and reload the proxy. If that should be automatic, the proxy's log says why not.",
      };
    }
    if (!refusal) return { detail };
    return {
      detail: `It is not trusted: ${refusal}.`,
      fix: `Give the proxy a certificate for ${url.hostname}, with its whole chain. Name a private CA in NODE_EXTRA_CA_CERTS.`,
    };
  },
};

export const databaseCertificate: Check = {
  name: "database_certificate",
  async run({ settings, now }) {
    const file = settings.outside && trustedAuthorities(settings.outside.databaseUrl);
    if (typeof file !== "string") return { detail: "The settings name no CA for the database." };
    const fix = "Download the project's current CA certificate to the file in sslrootcert, and restart Bhuktani.";
    const blocks = file.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g) ?? [];
    if (blocks.length === 0) return { detail: "The file in sslrootcert holds no PEM certificate.", fix };
    // While a CA is being replaced, the file holds the old one too.
    const end = new Date(Math.max(...blocks.map((block) => new X509Certificate(block).validToDate.getTime())));
    const detail = `The database's CA ${ending(end, now())}.`;
    return end < after(now(), NOTICE) ? { detail, fix } : { detail };
  },
};

export const merchantCertificates: Check = {
  name: "merchant_certificates",
  needs: [schema],
  async run({ read, now }) {
    const { rows } = await read((client) =>
      client.query<{ merchant_id: string; name: string; provider: string; expires_at: Date }>(
        `select merchant_id, name, provider, expires_at
         from provider_credentials own join merchants on merchants.id = merchant_id
         where mode = 'live' and replaced_at is null and suspended_at is null and expires_at < $1
           and (merchant_id, mode, provider) not in (select merchant_id, mode, provider from providers_switched_off)
         order by expires_at`,
        [after(now(), NOTICE)],
      ),
    );
    if (rows.length === 0) return { detail: `None that is in use runs out within ${NOTICE / DAY} days.` };
    const named = rows.slice(0, MERCHANTS_NAMED).map(
      // In quotes, since a merchant chose the name and this is printed on a terminal.
      ({ merchant_id, name, provider, expires_at }) =>
        `${JSON.stringify(name)} (${merchant_id}): ${PROVIDER_LABELS[provider] ?? provider} ${ending(expires_at, now())}.`,
    );
    if (rows.length > MERCHANTS_NAMED) named.push(`And ${plural(rows.length - MERCHANTS_NAMED, "other")}.`);
    return {
      detail: named.join(" "),
      fix: "Have each merchant get a new certificate from the provider, and save it on the dashboard's Providers page.",
    };
  },
};
