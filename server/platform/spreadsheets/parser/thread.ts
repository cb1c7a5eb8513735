import { parentPort, workerData } from "node:worker_threads";
import { parseFile } from "./parse-file.ts";
import type { Job } from "./protocol.ts";

const { job, bytes }: { job: Job; bytes: Uint8Array } = workerData;
const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
parentPort?.postMessage(JSON.stringify(await parseFile(file, job)));
