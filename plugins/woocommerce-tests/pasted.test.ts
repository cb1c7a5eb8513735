import { expect, test } from "vitest";
import { call } from "./php";

test.each([
  "sk_test_a1",
  " sk_test_a1\n",
  "Bearer sk_test_a1",
  '"sk_test_a1"',
  "“sk_test_a1”",
  "\u00a0sk_test_\u200ba1",
])("%j is the key", (pasted) => {
  expect(call("Pasted::key", pasted)).toBe("sk_test_a1");
});

test.each([
  ["pay.example.com", "https://pay.example.com"],
  [" HTTPS://Pay.Example.com/dashboard/mer_1/test/keys?a=1#b ", "https://pay.example.com"],
  ["pay.example.com:8443/api/v1", "https://pay.example.com:8443"],
  ["http://127.0.0.1:3000/", "http://127.0.0.1:3000"],
  ["http://localhost:3000", "http://localhost:3000"],
  ["http://[::1]:3000", "http://[::1]:3000"],
  ["http://pay.example.com", null],
  ["http://127.0.0.1.example.com", null],
  ["https://user:word@pay.example.com", null],
  ["ftp://pay.example.com", null],
  ["my shop!", null],
  ["", null],
])("the address %j is %j", (pasted, origin) => {
  expect(call("Pasted::origin", pasted)).toBe(origin);
});
