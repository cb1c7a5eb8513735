import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { REAL_PROVIDERS } from "@/server/providers/real";
import { type Gateways, startGateways } from "./gateways";
import { type MailServer, startMailServer } from "./mail-server";
import { type Running, spawnCli } from "./processes";
import { type Environment, type Project, type Seed, startProject } from "./project";
import { type StandIn, startStandIn } from "./stand-ins";

/** Everything that Bhuktani's processes need around them. */
export interface Stack {
  /** The origin that shoppers and merchants use. */
  url: string;
  project: Project;
  standIns: StandIn[];
  mail: MailServer;
  gateways: Gateways;
  env: Environment;
  /** Starts `start` or `worker`. Its log is `NAME.log` in the stack's folder. It is killed with the stack. */
  spawn(name: string, args: string[], env?: Environment, nodeFlags?: string[]): Running;
  /** The same, and waits until it is ready. */
  start(name: string, args: string[], env?: Environment, nodeFlags?: string[]): Promise<Running>;
}

/** The limiter still counts every request. */
const UNREACHED_LIMIT = "100000000";

/** With `keep`, the folder with the database and the logs is left for a look afterwards. */
export async function openStack(
  resources: AsyncDisposableStack,
  url: string,
  keep = false,
  seed?: Seed,
): Promise<Stack> {
  const folder = await mkdtemp(path.join(tmpdir(), "bhuktani-harness-"));
  resources.defer(() =>
    keep ? console.error(`The database and the logs are in ${folder}.`) : rm(folder, { recursive: true }),
  );
  const project = await startProject(resources, folder, url, seed);
  const standIns = await Promise.all(REAL_PROVIDERS.map((provider) => startStandIn(resources, provider)));
  const mail = await startMailServer(resources);
  const gateways = await startGateways(resources);
  const env: Environment = Object.assign(
    {
      BHUKTANI_URL: url,
      BHUKTANI_RATE_LIMIT_LIVE: UNREACHED_LIMIT,
      BHUKTANI_RATE_LIMIT_TEST: UNREACHED_LIMIT,
      BHUKTANI_TEST_DAILY_LIMIT: UNREACHED_LIMIT,
      BHUKTANI_MAIL_DAILY_LIMIT: UNREACHED_LIMIT,
      BHUKTANI_SMS_DAILY_LIMIT: UNREACHED_LIMIT,
    },
    project.env,
    mail.env,
    gateways.env,
    ...standIns.map((standIn) => standIn.env),
  );

  const spawn: Stack["spawn"] = (name, args, more, nodeFlags) => {
    if (resources.disposed) throw new Error("The harness is stopping.");
    const running = spawnCli(args, { ...env, ...more }, path.join(folder, `${name}.log`), nodeFlags);
    resources.defer(running.kill);
    return running;
  };
  const start: Stack["start"] = async (name, ...rest) => {
    const running = spawn(name, ...rest);
    if (!(await running.ready)) throw new Error(`${name} did not start. Run with --keep, and read ${name}.log.`);
    return running;
  };
  return { url, project, standIns, mail, gateways, env, spawn, start };
}
