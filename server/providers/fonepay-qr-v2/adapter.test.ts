import { expect, test } from "vitest";
import { HOUR } from "@/lib/dates";
import { directConnection } from "@/testing/direct-connection";
import { fonepayQrV2 } from "./adapter";

test("it signs in once, and again when the token has run out or is refused", async () => {
  const { host, connection, begin } = await directConnection(fonepayQrV2);
  const { call, now } = connection;
  let logins = 0;
  connection.call = (url, init) => {
    logins += Number(url.endsWith("/login"));
    return call(url, init);
  };
  const attempt = await begin();
  expect([await attempt.check(), logins]).toMatchObject([{ outcome: "not_found", word: "timeout" }, 1]);
  host.time += HOUR;
  expect([await attempt.check(), logins]).toMatchObject([{ outcome: "not_found" }, 2]);

  const stopped = now();
  connection.now = () => stopped;
  host.time += HOUR;
  await attempt.press("pay");
  expect([await attempt.check(), logins]).toMatchObject([{ outcome: "paid", amount: 11_300 }, 3]);
});
