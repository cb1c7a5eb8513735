import { expect, test } from "vitest";
import { refuseAddress, refuseUrl } from "./address-guard";
import { guardLookup } from "./post";

test.each([
  "https://127.0.0.1",
  "https://2130706433",
  "https://0x7f.1",
  "https://0.0.0.0",
  "https://localhost.",
  "https://shop.localhost",
  "https://10.1.2.3",
  "https://172.16.0.1",
  "https://192.168.1.1",
  "https://169.254.169.254",
  "https://100.64.0.1",
  "https://198.18.0.1",
  "https://224.0.0.1",
  "https://[::1]",
  "https://[::]",
  "https://[::ffff:10.0.0.1]",
  "https://[::10.0.0.1]",
  "https://[64:ff9b::a00:1]",
  "https://[2002:a00:1::]",
  "https://[fd00::1]",
  "https://[fe80::1]",
])("%s is not public", (url) => {
  expect(refuseUrl(new URL(url), [])).toMatch(/not a public address/);
});

test("a public address needs https, and no user name", () => {
  for (const url of ["https://shop.example", "https://8.8.8.8", "https://[2606:4700::1111]"])
    expect(refuseUrl(new URL(url), [])).toBeNull();
  for (const url of ["http://shop.example", "http://8.8.8.8"])
    expect(refuseUrl(new URL(url), ["127.0.0.0/8"])).toMatch(/https/);
  expect(refuseUrl(new URL("https://me:pw@shop.example"), [])).toMatch(/user name/);
});

test("an allowed range may use plain HTTP, and allows nothing beside it", () => {
  expect(refuseAddress("10.0.5.9", "http:", ["10.0.5.0/24"])).toBeNull();
  expect(refuseAddress("::ffff:10.0.5.9", "http:", ["10.0.5.9"])).toBeNull();
  expect(refuseAddress("10.0.6.9", "https:", ["10.0.5.0/24", "::1/128"])).toMatch(/not a public address/);
  expect(refuseUrl(new URL("http://shop.internal"), ["10.0.5.0/24"])).toBeNull();
});

test("after DNS, the socket is given only the addresses that pass", () => {
  const resolve = (...addresses) => {
    let result;
    const dns = (_host, _options, done) =>
      done(
        null,
        addresses.map((address) => ({ address, family: 4 })),
      );
    guardLookup(dns, "https:", [])("shop.example", { all: true }, (error, found) => {
      result = error?.message ?? found.map(({ address }) => address);
    });
    return result;
  };
  expect(resolve("10.0.0.1", "8.8.8.8")).toEqual(["8.8.8.8"]);
  expect(resolve("169.254.169.254")).toBe("Blocked: 169.254.169.254 is not a public address.");
});
