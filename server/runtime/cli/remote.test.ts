import { expect, test } from "vitest";
import { readEventTypes } from "./event-types";
import { listenSecret } from "./forward";
import { openRemote, readAddress } from "./remote";

test.each([
  ["http://localhost:4000/hook", "http://localhost:4000/hook"],
  ["localhost:4000/hook", "http://localhost:4000/hook"],
  [":4000/hook", "http://localhost:4000/hook"],
  ["4000", "http://localhost:4000/"],
  ["127.0.0.1/hook", "http://127.0.0.1/hook"],
  [' "pay.example" ', "https://pay.example/"],
])("the address %s is read as %s", (typed, address) => {
  expect(readAddress(typed, "--url").href).toBe(address);
});

test.each(["", "/hook", "ftp://pay.example", "two words", "https://me:secret@pay.example"])(
  "the address %j is refused by its flag's name",
  (typed) => {
    expect(() => readAddress(typed, "--forward-to")).toThrow(/^--forward-to must be/);
  },
);

test("a pasted key and the API's own base address are taken", () => {
  expect(openRemote({ apiKey: ' "sk_test_abc"\n', url: "https://pay.example/api/v1/" })).toEqual({
    key: "sk_test_abc",
    url: "https://pay.example",
  });
});

test("a live key, or none, is refused before any request", () => {
  expect(() => openRemote({ apiKey: "sk_live_abc", url: "https://pay.example" })).toThrow(/live key/);
  expect(() => openRemote({ url: "https://pay.example" })).toThrow(/BHUKTANI_API_KEY/);
});

test("event types are taken in lists and by prefix, and a wrong one is named", () => {
  expect(readEventTypes(["payment.failed, refund.*"])).toEqual(["payment.failed", "refund.succeeded", "refund.failed"]);
  expect(() => readEventTypes(["payment.paid"])).toThrow(/payment.paid is not an event type.*payment.succeeded/);
});

test("the signing secret depends on the key alone", () => {
  expect(listenSecret("sk_test_a")).toBe(listenSecret("sk_test_a"));
  expect(listenSecret("sk_test_a")).not.toBe(listenSecret("sk_test_b"));
});
