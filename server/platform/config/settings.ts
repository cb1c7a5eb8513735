import path from "node:path";
import { z } from "zod";
import { type BsCorrections, parseBsCorrections } from "@/lib/bs-table";
import { MODES, type Mode, modeSchema } from "@/lib/mode";
import { check } from "@/lib/parse";
import { isCidr, isLoopbackHost, LOOPBACK_CIDRS } from "@/server/platform/http/ip";
import { type Backend, readOutsideBackend } from "./backend";
import { type Connections, planConnections } from "./connections";
import { assertSafe } from "./safety";
import { SetupError } from "./setup-error";

/** Reads an environment variable, trimmed. A blank one counts as unset. */
export type ReadVariable = (name: string) => string | undefined;

export interface MailSettings {
  host: string;
  port: number;
  /** TLS from the first byte, and not by STARTTLS. */
  isImplicitTls: boolean;
  login?: { user: string; pass: string };
  from: { name: string; address: string };
}

export interface ChannelSettings {
  /** Null when mail is only kept. */
  mail: MailSettings | null;
  /** Each gateway's origin, by its name. */
  urls: Record<string, string>;
}

export interface Settings {
  port: number;
  host: string;
  /** The origin that browsers use. */
  url: string;
  /** The origin at which this process reaches the simulators. */
  internalUrl: string;
  dataDir: string;
  /** Null for the embedded default. */
  outside: Backend | null;
  connections: Connections;
  modes: Mode[];
  signUp: "open" | "invited";
  /** By provider, then mode, then the adapter's own name for the URL. */
  providerUrls: Record<string, Record<Mode, Record<string, string>>>;
  channels: ChannelSettings;
  /** Messages a day, for each merchant. */
  dailyMessageLimits: { email: number; sms: number };
  webhookAllowCidrs: string[];
  trustedProxies: string[];
  /** Hosts beyond loopback that may be reached, or served, without TLS. */
  plaintextHosts: string[];
  /** API requests a minute, for each merchant. */
  rateLimits: Record<Mode, number>;
  testDailyLimit: number;
  /** How long a request's body may take, for each 64 KiB of it. */
  bodyTimeoutMs: number;
  bsCorrections: BsCorrections;
  logLevel: string;
}

const count = z.coerce.number().int().min(1);
const commaList = z.string().transform((value) => value.split(/[\s,]+/).filter(Boolean));
const cidrs = commaList.refine((list) => list.every(isCidr), "must list ranges like 10.0.0.0/8, separated by commas");
const origin = z
  .string()
  .refine(
    (value) => /^https?:\/\/[^/?#@]+\/?$/i.test(value) && URL.canParse(value),
    "must be an address like https://pay.example.com, without a path",
  )
  .transform((value) => new URL(value).origin);

const bsYears = z.string().transform((value, context): BsCorrections => {
  const result = parseBsCorrections(value);
  if ("corrections" in result) return result.corrections;
  context.addIssue(result.complaint);
  return z.NEVER;
});

const environment = z.object({
  PORT: count.max(65_535).default(3000),
  HOST: z.string().default("127.0.0.1"),
  BHUKTANI_URL: origin.optional(),
  BHUKTANI_DATA_DIR: z.string().default(".data"),
  BHUKTANI_DB_CONNECTIONS: count.optional(),
  BHUKTANI_MODES: commaList.pipe(z.array(modeSchema).min(1)).default([...MODES]),
  BHUKTANI_SIGN_UP: z.enum(["open", "invited"]).default("open"),
  BHUKTANI_WEBHOOK_ALLOW_CIDRS: cidrs.optional(),
  BHUKTANI_TRUSTED_PROXIES: cidrs.default([]),
  BHUKTANI_PLAINTEXT_HOSTS: commaList.default([]),
  BHUKTANI_RATE_LIMIT_LIVE: count.default(100),
  BHUKTANI_RATE_LIMIT_TEST: count.default(1000),
  BHUKTANI_TEST_DAILY_LIMIT: count.default(10_000),
  BHUKTANI_MAIL_DAILY_LIMIT: count.default(1000),
  BHUKTANI_SMS_DAILY_LIMIT: count.default(1000),
  BHUKTANI_BODY_TIMEOUT: count.max(300).default(30),
  BHUKTANI_BS_YEARS: bsYears.default({}),
  BHUKTANI_LOG_LEVEL: z.enum(["debug", "info", "warn", "error", "silent"]).default("info"),
});

/** The URL at which a server that listens on `host` is reached from its own machine. */
export function localUrl({ host, port }: Pick<Settings, "host" | "port">): string {
  if (host === "0.0.0.0" || host === "::") return `http://127.0.0.1:${port}`;
  return `http://${host.includes(":") ? `[${host}]` : host}:${port}`;
}

export type ReadProviderUrls = (read: ReadVariable, ownUrl: string) => Settings["providerUrls"];

export function parseSettings(
  env: Record<string, string | undefined>,
  readProviderUrls: ReadProviderUrls,
  readChannels: (read: ReadVariable) => ChannelSettings,
): Settings {
  const read: ReadVariable = (name) => env[name]?.trim() || undefined;
  const result = check(
    environment,
    Object.fromEntries(Object.keys(environment.shape).map((name) => [name, read(name)])),
  );
  if ("problems" in result) {
    throw new SetupError(
      result.problems.map(({ field, complaint }) => `${field.split(".")[0]} ${complaint}.`).join("\n"),
    );
  }
  const values = result.value;
  const url = values.BHUKTANI_URL ?? localUrl({ host: values.HOST, port: values.PORT });
  // A server that listens beyond loopback has outside users, even when no one has told it its public address.
  const isLocalOnly = isLoopbackHost(values.BHUKTANI_URL ? new URL(url).hostname : values.HOST);
  const allowsLoopback = isLocalOnly && env.BHUKTANI_WEBHOOK_ALLOW_CIDRS === undefined;
  const outside = readOutsideBackend(read);
  const settings: Settings = {
    port: values.PORT,
    host: values.HOST,
    url,
    internalUrl: url,
    dataDir: path.resolve(values.BHUKTANI_DATA_DIR),
    outside,
    connections: planConnections(values.BHUKTANI_DB_CONNECTIONS, outside === null),
    modes: values.BHUKTANI_MODES,
    signUp: values.BHUKTANI_SIGN_UP,
    providerUrls: readProviderUrls(read, url),
    channels: readChannels(read),
    dailyMessageLimits: { email: values.BHUKTANI_MAIL_DAILY_LIMIT, sms: values.BHUKTANI_SMS_DAILY_LIMIT },
    webhookAllowCidrs: values.BHUKTANI_WEBHOOK_ALLOW_CIDRS ?? (allowsLoopback ? LOOPBACK_CIDRS : []),
    trustedProxies: values.BHUKTANI_TRUSTED_PROXIES,
    plaintextHosts: values.BHUKTANI_PLAINTEXT_HOSTS.map((host) => host.toLowerCase()),
    rateLimits: { live: values.BHUKTANI_RATE_LIMIT_LIVE, test: values.BHUKTANI_RATE_LIMIT_TEST },
    testDailyLimit: values.BHUKTANI_TEST_DAILY_LIMIT,
    bodyTimeoutMs: values.BHUKTANI_BODY_TIMEOUT * 1000,
    bsCorrections: values.BHUKTANI_BS_YEARS,
    logLevel: values.BHUKTANI_LOG_LEVEL,
  };
  assertSafe(settings, read);
  return settings;
}

/** Where the dashboard opens: test mode, unless this installation serves live mode alone. */
export function safestMode({ modes }: Settings): Mode {
  return modes.includes("test") ? "test" : "live";
}
