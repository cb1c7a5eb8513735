import { execFile } from "node:child_process";
import path from "node:path";
import { promisify } from "node:util";
import pLimit from "p-limit";
import { SECOND } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import type { App } from "@/server/platform/app";
import type { Answer, Job } from "./parser/protocol";

const MAX_RUNNING = 2;
/** Each holds its file in the server's memory. */
const MAX_WAITING = 6;
/** The parser keeps its own time. This is for one that cannot. */
const KILL_AFTER_MS = 5 * SECOND;

const inTurn = pLimit(MAX_RUNNING);

async function run(packageRoot: string, bytes: Uint8Array, job: Job): Promise<Answer> {
  const program = path.join(/* turbopackIgnore: true */ packageRoot, "server/platform/spreadsheets/parser/main.ts");
  const running = promisify(execFile)(process.execPath, [program, JSON.stringify(job)], {
    // None of the server's secrets, and none of its Node options.
    env: { NODE_ENV: "production" },
    maxBuffer: Number.POSITIVE_INFINITY,
    timeout: job.timeoutMs + KILL_AFTER_MS,
    killSignal: "SIGKILL",
  });
  // A parser that ends before it has read everything is reported by its exit.
  running.child.stdin?.on("error", () => {}).end(bytes);
  try {
    return JSON.parse((await running).stdout);
  } catch (error) {
    // By the timeout, or by V8 or the kernel for its memory.
    if (["SIGKILL", "SIGABRT", "SIGTRAP"].includes(running.child.signalCode ?? "")) return { cause: "too_much" };
    throw error;
  }
}

/** Parses a file in a process of its own, so that no file can stall the server or use up its memory. */
export async function runParser(
  { packageRoot }: Pick<App, "packageRoot">,
  bytes: Uint8Array,
  job: Job,
): Promise<Answer> {
  if (inTurn.pendingCount >= MAX_WAITING)
    throw new AppError("rate_limited", "Too many files are being read. Try again in a minute.");
  return inTurn(run, packageRoot, bytes, job);
}
