import { stopWaitingToStart } from "@/server/platform/db/limit";

const failure = Promise.withResolvers<never>();
// A short command never waits on it, and fails on its own next query.
failure.promise.catch(() => {});

/** Makes `untilStopped` reject, so that the process winds down in order and exits with this error. */
export const stopWith: (error: Error) => void = failure.reject;

/** Resolves on Ctrl-C, SIGTERM, a closed terminal, or the death of the script that launched us. */
export function untilStopped(): Promise<void> {
  const asked = new Promise<void>((resolve) => {
    // One Ctrl-C can arrive several times, through npm and the launcher, so a repeat must not end the process.
    for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => resolve());
    // The launcher may have died while this process was still loading.
    if (process.connected === false) resolve();
    // Once the terminal has gone, writing to it fails, and the shutdown must still finish.
    for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  });
  asked.then(stopWaitingToStart);
  const stopped = Promise.race([asked, failure.promise]);
  stopped.catch(() => {});
  return stopped;
}
