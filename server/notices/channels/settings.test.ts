import { expect, test } from "vitest";
import { readChannelSettings } from "./settings";

const read = (env) => readChannelSettings((name) => env[name]);

test("with nothing set, mail is only kept and the gateways are the real ones, over HTTPS", () => {
  expect(read({})).toEqual({
    mail: null,
    urls: {
      sparrow: "https://api.sparrowsms.com",
      aakash: "https://sms.aakashsms.com",
      telegram: "https://api.telegram.org",
    },
  });
});

test.each([
  [
    "smtp://me%40x.example:p%2Fw%@Mail.example",
    undefined,
    {
      host: "mail.example",
      port: 587,
      isImplicitTls: false,
      login: { user: "me@x.example", pass: "p/w%" },
      from: { name: "Bhuktani", address: "me@x.example" },
    },
  ],
  [
    '"smtps://u:p@[::1]/"',
    '"हिमाल पे" <pay@x.example>',
    { host: "::1", port: 465, isImplicitTls: true, from: { name: "हिमाल पे", address: "pay@x.example" } },
  ],
])("%s is understood", (url, from, mail) => {
  expect(read({ BHUKTANI_SMTP_URL: url, BHUKTANI_MAIL_FROM: from }).mail).toMatchObject(mail);
});

test.each([
  [{ BHUKTANI_SMTP_URL: "smtp://u:hunter2@mail.example?ignoreTLS=true" }, "with nothing after the port"],
  [{ BHUKTANI_SMTP_URL: "smtp://u:hunter2/x@mail.example" }, "write / as %2F"],
  [{ BHUKTANI_SMTP_URL: "smtp://u:hunter2@mail.example" }, "BHUKTANI_MAIL_FROM must be set"],
  [{ BHUKTANI_SPARROW_URL: "http://sms.example" }, "loopback only"],
])("%j is refused, without its password", (env, message) => {
  expect(() => read(env)).toThrow(message);
  expect(() => read(env)).not.toThrow("hunter2");
});

test("a gateway's URL may be pasted with its path", () => {
  const env = {
    BHUKTANI_SPARROW_URL: "https://a.example/v2/sms/",
    BHUKTANI_AAKASH_URL: "https://b.example/proxy/sms/v3/send",
    BHUKTANI_TELEGRAM_URL: "https://c.example/bot",
  };
  expect(read(env).urls).toEqual({
    sparrow: "https://a.example",
    aakash: "https://b.example/proxy",
    telegram: "https://c.example",
  });
});
