/** Resolves on Ctrl-C, SIGTERM, a closed terminal, or the death of the script that launched us. */
export function untilStopped(): Promise<void> {
  return new Promise((resolve) => {
    // One Ctrl-C can arrive several times, through npm and the launcher, so a repeat must not end the process.
    for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => resolve());
    // Once the terminal has gone, writing to it fails, and the shutdown must still finish.
    for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  });
}
