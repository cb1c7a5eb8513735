// An adapter wired straight to its simulator, with no server and no database.
import { newAttemptId } from "@/lib/ids";
import { openAccount } from "@/scripts/harness/accounts";
import { memoryStore } from "./servers";

export async function directConnection(provider) {
  const baseUrl = "https://provider.example";
  const host = {
    store: memoryStore(),
    // 00:15 on 3 February in Kathmandu, while it is still the 2nd in UTC.
    time: Date.parse("2027-02-02T18:30:00Z"),
    now: () => new Date(host.time),
    baseUrl,
    hang: async () => {},
    registeredReturnUrl: "https://pay.example/return",
  };
  async function call(url, init = {}) {
    const response = await provider.simulator.fetch(new Request(url, init), host);
    return { status: response.status, body: await response.text(), location: response.headers.get("location") };
  }
  const post = (url, fields) => call(url, { method: "POST", body: new URLSearchParams(fields) });
  const urls = Object.entries(provider.urls).map(([name, { simulatorPath }]) => [name, baseUrl + simulatorPath]);
  const credentials = provider.readCredentials(await openAccount(provider.name, host.store));
  const connection = { credentials, urls: Object.fromEntries(urls), call, now: host.now, isLive: true };

  /** Starts an attempt. `press` opens its page if need be, and presses a button there. */
  async function begin({ total = 11_300, description = "Tea", successUrl = "https://pay.example/return" } = {}) {
    const id = newAttemptId();
    const { nextAction, handle = null } = await provider.begin(connection, {
      attemptId: id,
      amounts: { price: total, tax: 0, service: 0, delivery: 0, total },
      description,
      successUrl,
      failureUrl: `${successUrl}/failure`,
      pushUrl: `${successUrl}/push`,
      now: host.now(),
    });
    const attempt = { id, amount: total, handle };
    const submit = (changes = {}) => post(nextAction.url, { ...nextAction.fields, ...changes });
    let page = nextAction.type === "redirect" ? nextAction.url : null;
    if (nextAction.type === "qr")
      page = (await call(`${baseUrl}/scan?${new URLSearchParams({ code: nextAction.payload })}`)).location;
    return {
      ...attempt,
      payload: nextAction.payload,
      fields: nextAction.fields,
      submit,
      async press(action) {
        page ??= (await submit()).location;
        return post(page, { action });
      },
      check: () => provider.check(connection, attempt),
      read: (url) => provider.readReturn(credentials, attempt, new URL(url).searchParams),
    };
  }
  return { host, call, credentials, connection, begin };
}
