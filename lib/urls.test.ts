import { expect, test } from "vitest";
import { isAppUrl } from "./urls";

test.each(["himaltea://orders/paid", "com.himal.tea:/paid?order=7", "exp://127.0.0.1:8081/--/paid", "HimalTea://paid"])(
  "%s opens an app",
  (url) => {
    expect(isAppUrl(url)).toBe(true);
  },
);

test.each([
  "javascript://%0Aalert(1)",
  "JaVaScRiPt://x",
  "java\tscript://x",
  "vbscript://x",
  "data:/text/html,x",
  "blob://x",
  "file:///home",
  "content://contacts",
  "view-source://x",
  "intent://x#Intent;end",
  "chrome-extension://x",
  "ms-msdt:/id",
  "ftp://shop.example",
  "c:/Users/thanks.html",
  "localhost:3000/thanks",
  "htps://shop.example",
  "https:/shop.example",
  "himaltea://orders paid",
])("%j does not", (url) => {
  expect(isAppUrl(url)).toBe(false);
});
