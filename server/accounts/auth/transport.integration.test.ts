import { once } from "node:events";
import { createServer } from "node:http";
import { pino } from "pino";
import { expect, test } from "vitest";
import { authFetch } from "./transport";

test.each([
  ["GET", 200],
  ["POST", 429],
])("a %s whose connection is dropped answers %i: only a read is sent again", async (method, status) => {
  let requests = 0;
  await using server = createServer((request, response) => (requests++ === 0 ? request.destroy() : response.end()));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const send = authFetch({ auth: {}, log: pino({ level: "silent" }) }, "127.0.0.1");
  expect((await send(`http://127.0.0.1:${server.address().port}/auth/v1/user`, { method })).status).toBe(status);
});
