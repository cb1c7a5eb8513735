// The parser's process: a job as its argument, a file on standard input, and the answer on standard output.
// Node runs this folder as it stands, unbundled. So its imports end in ".ts", and only types may come from "@/".
import { buffer } from "node:stream/consumers";
import { Worker } from "node:worker_threads";
import type { Job, Refusal } from "./protocol.ts";

const CHECK_MEMORY_EVERY_MS = 20;
const TOO_MUCH = JSON.stringify({ cause: "too_much" } satisfies Refusal);

const job: Job = JSON.parse(process.argv[2] ?? "");
const { promise: answer, resolve, reject } = Promise.withResolvers<string>();

// Parsing never yields, so it gets a thread, and this one keeps watch. That holds also if the server has died.
new Worker(new URL("thread.ts", import.meta.url), {
  workerData: { job, bytes: await buffer(process.stdin) },
  resourceLimits: { maxOldGenerationSizeMb: job.maxMemoryMb * 0.75, maxYoungGenerationSizeMb: 16 },
})
  .on("message", resolve)
  .on("error", (error: NodeJS.ErrnoException) =>
    error.code === "ERR_WORKER_OUT_OF_MEMORY" ? resolve(TOO_MUCH) : reject(error),
  );
setTimeout(resolve, job.timeoutMs, TOO_MUCH);
// The heap's limit leaves out buffers.
setInterval(() => process.memoryUsage.rss() > job.maxMemoryMb * 2 ** 20 && resolve(TOO_MUCH), CHECK_MEMORY_EVERY_MS);

process.stdout.write(await answer, () => process.exit());
