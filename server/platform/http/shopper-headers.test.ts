import { expect, test } from "vitest";
import { LOCALE_COOKIE, LOCALE_HEADER } from "@/lib/locale";
import { setShopperHeaders } from "./shopper-headers";
import { BROWSER_COOKIE } from "./shopper-limit";

function arrive(url, headers = {}) {
  const sent = {};
  const setHeader = (name, value) => (sent[name] = value);
  setShopperHeaders(
    { url, headers },
    { setHeader, appendHeader: (name, value) => setHeader(name, [...(sent[name] ?? []), value]) },
  );
  return { headers, sent };
}

const cookieIn = ({ sent }, name) => sent["Set-Cookie"]?.find((cookie) => cookie.startsWith(name))?.split(";")[0];

test("a browser gets an id of its own once, and never with a picture", () => {
  const [one, two] = [1, 2].map(() => cookieIn(arrive("/pay/link/x"), BROWSER_COOKIE));
  expect(new Set([one, two, undefined]).size).toBe(3);
  const others = [arrive("/pay/x", { cookie: one }), arrive("/pay/logo/mer_x"), arrive("/pay/link/x/preview.png")];
  expect(others.map((visit) => cookieIn(visit, BROWSER_COOKIE))).toEqual([undefined, undefined, undefined]);
});

test("each checkout gets a nonce of its own, whatever policy the browser sent", () => {
  const [one, two] = [1, 2].map(() => arrive("/pay/x", { "content-security-policy": "script-src 'nonce-mine'" }));
  expect(one.headers["content-security-policy"]).toBe(one.sent["Content-Security-Policy"]);
  expect(one.sent["Content-Security-Policy"]).toMatch(/'nonce-[\w+/=]{48}'/);
  expect(one.sent).not.toEqual(two.sent);
});

test("the language is the one asked for, else the remembered one, else the browser's", () => {
  const cookie = `${LOCALE_COOKIE}=en`;
  const visits = [
    arrive("/pay/x?lang=ne", { cookie }),
    arrive("/pay/x", { cookie, "accept-language": "ne" }),
    arrive("/pay/x", { "accept-language": "ne-NP" }),
  ];
  expect(visits.map(({ headers }) => headers[LOCALE_HEADER])).toEqual(["ne", "en", "ne"]);
  expect(visits.map((visit) => cookieIn(visit, LOCALE_COOKIE))).toEqual([`${LOCALE_COOKIE}=ne`, undefined, undefined]);
});

test.each(["/dashboard", "/pay/../dashboard", "//"])("%s does not get the checkout's looser policy", (url) => {
  expect(arrive(url)).toEqual({ headers: {}, sent: {} });
});
