// The production build against malformed requests. No form that takes a URL is sent, and no redirect is followed.
import * as fc from "fast-check";
import { awkwardJson, awkwardText, damaged, draw, inHeader, inUrl, mangled, mutated } from "@/testing/fuzz/values";
import { APP_ROUTES, fillRoute } from "./support/app-routes";
import { expect, newMerchant, signUp } from "./support/fixtures";
import { testWithInstance } from "./support/own-instance";
import { cookiesOf, fieldsAt, multipart, send } from "./support/raw-http";
import { prepareTour } from "./support/tour";

const test = testWithInstance({});
test.describe.configure({ timeout: 240_000 * Number(process.env.FUZZ_TIMES ?? 1) });

const PARAMETERS =
  "q status from to period limit starting_after provider reference lang notice next token token_hash type code data _rsc".split(
    " ",
  );
const NEXT_PATHS = [
  "/500",
  "/404",
  "/_error",
  "/_not-found",
  "/_global-error",
  "/_next/image",
  "/_next/static/x",
  "/_next/data/x/y.json",
  "/icon.svg",
  "/index.rsc",
  "//",
  "*",
];
const HEADERS = {
  accept: "text/html,*/*;q=0.8",
  "accept-encoding": "gzip, br",
  "accept-language": "ne-NP,en;q=0.5",
  authorization: "Basic YTpi",
  "content-type": "multipart/form-data; boundary=x",
  cookie: "bhuktani-language=ne; bhuktani-browser=a; bhuktani-order=b",
  host: "127.0.0.1:1",
  "if-match": '"x"',
  "if-modified-since": "Sun, 20 Dec 2026 00:00:00 GMT",
  "next-action": "7f".repeat(21),
  "next-resume": "1",
  "next-router-prefetch": "1",
  "next-router-segment-prefetch": "/_tree",
  "next-router-state-tree": encodeURIComponent('["",{"children":["__PAGE__",{}]}]'),
  "next-url": "/dashboard",
  origin: "http://127.0.0.1",
  range: "bytes=0-1",
  "x-forwarded-host": "127.0.0.1",
  "x-forwarded-port": "443",
  "x-forwarded-proto": "https",
  "x-matched-path": "/",
  "x-middleware-prefetch": "1",
  "x-nextjs-data": "1",
};

const someHeaders = (known) =>
  fc
    .array(
      fc
        .constantFrom(...Object.keys(known))
        .chain((name) =>
          fc.tuple(fc.constant(name), inHeader(fc.oneof(fc.constant(known[name]), mangled(known[name]), awkwardText))),
        ),
      { minLength: 1, maxLength: 3 },
    )
    .map(Object.fromEntries);

/** One request for `path`, with one part of it changed. */
function requestsLike(path, cookie) {
  const [pathname, search = ""] = path.split("?");
  const segments = pathname.split("/");
  const pair = fc.tuple(fc.constantFrom(...PARAMETERS), inUrl(awkwardText)).map((one) => one.join("="));
  const otherPath = fc
    .tuple(fc.integer({ min: 1, max: segments.length - 1 || 1 }), fc.boolean(), inUrl(awkwardText))
    .map(([at, isAdded, text]) => segments.toSpliced(at, 1, (isAdded ? (segments[at] ?? "") : "") + text).join("/"));
  return fc
    .oneof(
      { weight: 2, arbitrary: fc.record({ path: otherPath }) },
      {
        weight: 2,
        arbitrary: fc
          .array(pair, { minLength: 1, maxLength: 3 })
          .map((pairs) => ({ path: `${pathname}?${[...pairs, search].join("&")}` })),
      },
      {
        weight: 2,
        arbitrary: fc.record({
          headers: fc
            .tuple(someHeaders({ ...HEADERS, cookie }), fc.constantFrom({}, { rsc: "1" }))
            .map((all) => Object.assign({}, ...all)),
        }),
      },
      fc.record({
        method: fc.constantFrom("POST", "POST", "PUT", "DELETE", "HEAD", "OPTIONS", "TRACE", "PROPFIND"),
        headers: someHeaders(HEADERS),
        body: awkwardText,
      }),
    )
    .map((change) => ({ path, ...change, headers: { cookie, ...change.headers } }));
}

/** Sends them all, and answers a line for each that got a 5xx, or no answer. */
async function faultsAmong(instance, requests) {
  const faults = [];
  for (const request of requests) {
    const { status } = await send(instance, request).catch((error) => ({ status: error.message }));
    const { cookie, ...headers } = request.headers;
    const shown = { ...request, headers: { ...headers, cookie: cookie?.slice(0, 60) }, body: request.body?.toString() };
    if (!(status < 500)) faults.push(`${status} ${JSON.stringify(shown).slice(0, 1500)}`);
  }
  return faults;
}

test("no path, query, header or method gets a 500 from any page or route", async ({ page, instance, shop }) => {
  const tour = await prepareTour(page, instance, shop);
  const toured = Object.values(tour)
    .flat()
    .map((url) => url.replace(instance.url, ""));
  const [, , merchant, mode] = tour.full[0].replace(instance.url, "").split("/");
  const isToured = (route) =>
    toured.some((path) => new RegExp(`^${fillRoute(route, () => "[^/]+")}(\\?|$)`).test(path));
  const feeds = ["payments", "deliveries", "requests", "audit"];
  const others = APP_ROUTES.filter((route) => !isToured(route)).flatMap((route) =>
    feeds.map((feed) => fillRoute(route, (name) => ({ merchant, mode, feed })[name] ?? "x")),
  );
  const cookie = await cookiesOf(page);
  const requests = [];
  for (const [index, path] of [...new Set([...toured, ...others, ...NEXT_PATHS])].entries())
    requests.push({ path, headers: { cookie } }, ...(await draw(`page ${index}`, 10, requestsLike(path, cookie))));

  const { posts, rest } = Object.groupBy(requests, ({ method }) => (method === "POST" ? "posts" : "rest"));
  const logged = instance.output.length;
  expect(await faultsAmong(instance, rest)).toEqual([]);
  // A page that fails once it has begun is still a 200, and shows only in the log.
  expect(instance.output.slice(logged).match(/(⨯|"level":"error").*(\n.*){0,3}/g)).toBeNull();
  // These come after, because Next logs a form that it cannot read, though the answer is a 400.
  expect(await faultsAmong(instance, posts)).toEqual([]);
});

test("no damage to a form gets a 500, with JavaScript or without", async ({ browser, page, instance }) => {
  const { dashboard } = await signUp(page, instance);
  const api = (await newMerchant(instance)).test;
  const link = await api("POST /payment_links", { name: "Tea", amount: 500, collect: ["name"] });
  const forms = [
    [link.url, "Continue to payment"],
    [(await api("POST /payments", { amount: 500 })).checkout_url, "Pay with eSewa"],
    [`${instance.url}/forgot-password`, "Send the link"],
    [dashboard("test", "/settings"), "Save profile"],
  ];
  const cookie = await cookiesOf(page);

  const requests = [];
  for (const [url, button] of forms) {
    const fields = await fieldsAt(browser, page, url, button);
    const [id] = /[\da-f]{42}/.exec(JSON.stringify(fields));
    const typed = Object.entries(fields).filter(([name]) => !name.startsWith("$ACTION"));
    // What React sends when it has JavaScript: the arguments, and then the fields of the form among them.
    const called = {
      ...Object.fromEntries(typed.map(([name, value]) => [`_1_${name}`, value])),
      0: button.startsWith("Pay") ? '["$K1"]' : '[{},"$K1"]',
    };
    const json = awkwardJson.map((value) => JSON.stringify([value, value]));

    for (const [valid, extra] of [
      [fields, {}],
      [called, { "next-action": id }],
    ]) {
      const post = ({ headers, body }, more = {}) => ({
        method: "POST",
        path: new URL(url).pathname,
        body,
        headers: { cookie, origin: instance.url, ...extra, ...headers, ...more },
      });
      const whole = await multipart(valid);
      expect([200, 303], `${button}, undamaged`).toContain((await send(instance, post(whole))).status);
      const changed = mutated(valid, [], (name) => fc.oneof(awkwardText, mangled(valid[name]), json));
      requests.push(
        ...(await Promise.all((await draw(button, 20, changed)).map(async (one) => post(await multipart(one))))),
        ...(await draw(button, 8, damaged(whole.body))).map((body) => post({ ...whole, body })),
        ...(await draw(button, 8, someHeaders(HEADERS))).map((headers) => post(whole, headers)),
        ...(await draw(button, 4, json)).map((body) => post({ headers: { "content-type": "text/plain" }, body })),
      );
    }
  }
  expect(await faultsAmong(instance, requests)).toEqual([]);
});
