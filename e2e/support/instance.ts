// Bhuktani as its users run it: the built CLI, in a process of its own.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import getPort from "get-port";

const CLI = path.resolve("dist/cli.mjs");

type Settings = Record<string, string>;

interface Finished {
  code: number | string;
  stdout: string;
  stderr: string;
}

interface Running {
  output: string;
  waitFor(pattern: RegExp): Promise<RegExpExecArray>;
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

export interface Instance extends Running {
  url: string;
  settings: Settings;
  cli(args: string[], input?: string): Promise<Finished>;
}

/** Settings for an instance of its own, in a mode-700 folder. */
export async function freshSettings(): Promise<{ PORT: string; BHUKTANI_DATA_DIR: string }> {
  const folder = await mkdtemp(path.join(tmpdir(), "bhuktani-e2e-"));
  return { PORT: String(await getPort()), BHUKTANI_DATA_DIR: path.join(folder, "data") };
}

/** Nothing from the developer's own environment may point a test at real services. */
const environment = (settings: Settings): NodeJS.ProcessEnv => ({
  PATH: process.env.PATH,
  NODE_COMPILE_CACHE: process.env.NODE_COMPILE_CACHE,
  LITE_AUTH_BCRYPT_COST: process.env.LITE_AUTH_BCRYPT_COST,
  NODE_ENV: "production",
  NEXT_TELEMETRY_DISABLED: "1",
  ...JSON.parse(process.env.GATEWAY_STAND_INS ?? "{}"),
  ...settings,
});

export function runCli(settings: Settings, args: string[], input = ""): Promise<Finished> {
  return new Promise((resolve) => {
    const child = execFile(process.execPath, [CLI, ...args], { env: environment(settings) }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin?.end(input);
  });
}

/** Starts a command that keeps running. `waitFor` resolves with the first match in all that it has printed. */
export function spawnCli(settings: Settings, args: string[]): Running {
  const child = spawn(process.execPath, [CLI, ...args], {
    env: environment(settings),
    stdio: ["ignore", "pipe", "pipe"],
  });
  const exited = once(child, "close").then(([code]) => code);
  const running: Running = {
    output: "",
    async waitFor(pattern) {
      const died = exited.then(() =>
        Promise.reject(new Error(`It stopped before printing ${pattern}:\n${running.output}`)),
      );
      died.catch(() => {});
      for (;;) {
        const match = pattern.exec(running.output);
        if (match) return match;
        await Promise.race([once(child, "output"), died]);
      }
    },
    stop(signal = "SIGINT") {
      child.kill(signal);
      return exited;
    },
  };
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      running.output += text;
      child.emit("output");
    });
  }
  return running;
}

export async function startInstance(settings: Settings, flags: string[] = []): Promise<Instance> {
  const running = spawnCli(settings, ["start", "--json", ...flags]);
  const [line] = await running.waitFor(/^\{"url".*\}$/m);
  return Object.assign(running, JSON.parse(line), {
    settings,
    cli: (args: string[], input = "") => runCli(settings, [...args, "--json"], input),
  });
}
