// Loaded into a program that has taken its launcher's place, to go on watching npm for it.
import { isMainThread } from "node:worker_threads";
import { stopWhenOrphaned } from "./starter.mjs";

if (isMainThread) stopWhenOrphaned(() => process.kill(process.pid, "SIGTERM"));
