// Requests that `fetch` would refuse to send, or would tidy first.
import { once } from "node:events";
import { request } from "node:http";

/** Starts a request to an instance. The caller writes its body, and `answer` resolves with what comes back. */
export function open({ url }, { method = "GET", path, headers = {} }) {
  const { hostname, port } = new URL(url);
  const outgoing = request({ hostname, port, method, path, headers, agent: false });
  // The server may answer, and hang up, before all has been sent.
  outgoing.on("error", () => {});
  const answer = once(outgoing, "response").then(async ([response]) => ({
    status: response.statusCode,
    headers: response.headers,
    // A stream of events never ends.
    text: response.headers["content-type"]?.startsWith("text/event-stream")
      ? ""
      : Buffer.concat(await response.toArray()).toString(),
  }));
  return { outgoing, answer };
}

export function send(instance, { body = undefined, ...head }) {
  const length = body === undefined ? {} : { "content-length": Buffer.byteLength(body) };
  const { outgoing, answer } = open(instance, {
    ...head,
    headers: { connection: "keep-alive", ...length, ...head.headers },
  });
  outgoing.end(body);
  return answer.finally(() => outgoing.destroy());
}

export async function multipart(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  const encoded = new Response(form);
  return {
    headers: { "content-type": encoded.headers.get("content-type") },
    body: Buffer.from(await encoded.arrayBuffer()),
  };
}

/** The fields of the form that holds a button, as a browser without JavaScript would post them. */
export async function fieldsAt(browser, page, url, button) {
  const context = await browser.newContext({
    javaScriptEnabled: false,
    storageState: await page.context().storageState(),
  });
  const plain = await context.newPage();
  await plain.goto(url);
  const fields = await plain
    .getByRole("button", { name: button, exact: true })
    .evaluate((one) => [...new FormData(one.form, one)].filter(([, value]) => typeof value === "string"));
  await context.close();
  return Object.fromEntries(fields);
}

export async function cookiesOf(page) {
  return (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
}
