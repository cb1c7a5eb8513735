/** Runs `work`, and answers the errors that the server logged meanwhile. Whatever it did not expect, it logs as one. */
export async function errorsLoggedBy(world, work) {
  const before = world.logs.length;
  await work();
  await world.app.requestLog.flush();
  const lines = world.logs.slice(before).map((line) => JSON.parse(line));
  return lines.filter(({ err }) => err).map(({ msg, err }) => `${msg}: ${err.stack.slice(0, 400)}`);
}
