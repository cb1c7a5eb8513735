// A shopper's browser, one request at a time.

export async function visit(url, init = {}) {
  const response = await fetch(url, { redirect: "manual", ...init });
  const { status, headers } = response;
  return { status, headers, location: headers.get("location"), text: await response.text() };
}

export function postForm(url, fields) {
  return visit(url, { method: "POST", body: new URLSearchParams(fields) });
}

/** Follows an attempt's `next_action`, and answers the address of the provider's page. A code is scanned at `simulator`. */
export async function openAtProvider({ next_action, simulator = undefined }) {
  if (next_action.type === "qr")
    return (await visit(`${simulator}/scan?${new URLSearchParams({ code: next_action.payload })}`)).location;
  if (next_action.type === "redirect") return next_action.url;
  const { location, text } = await postForm(next_action.url, next_action.fields);
  if (!location) throw new Error(`The provider refused the form: ${text}`);
  return location;
}

/** Goes to the provider and presses one button. `location` is where the provider then sends the browser. */
export async function actAtProvider(attempt, action) {
  const page = await openAtProvider(attempt);
  return { ...(await postForm(page, { action })), page };
}
