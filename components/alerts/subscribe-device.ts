// The browser's side of Web Push.
const SCOPE = "/dashboard";

const BROWSERS = {
  Edge: /Edg/,
  Opera: /OPR/,
  "Samsung Internet": /SamsungBrowser/,
  Firefox: /Firefox/,
  Chrome: /Chrome/,
  Safari: /Safari/,
};
const SYSTEMS = {
  Android: /Android/,
  iPhone: /iPhone/,
  iPad: /iPad/,
  Windows: /Windows/,
  Mac: /Mac OS/,
  Linux: /Linux/,
};

export function canPush(): boolean {
  return "serviceWorker" in navigator && "PushManager" in window && "Notification" in window;
}

export function nameThisDevice(): string {
  const first = (names: Record<string, RegExp>): string | undefined =>
    Object.keys(names).find((name) => names[name]?.test(navigator.userAgent));
  return [first(BROWSERS), first(SYSTEMS)].filter(Boolean).join(", ") || "Browser";
}

/** As the server knows it: the hash of its endpoint. Null if it has no subscription. */
export async function addressOfThisDevice(): Promise<string | null> {
  const registration = canPush() ? await navigator.serviceWorker.getRegistration(SCOPE) : undefined;
  const subscription = await registration?.pushManager.getSubscription();
  if (!subscription) return null;
  const hash = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(subscription.endpoint));
  return [...new Uint8Array(hash)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

export async function subscribe(pushKey: string): Promise<Record<"endpoint" | "p256dh" | "auth_secret", string>> {
  await navigator.serviceWorker.register("/sw.js", { scope: SCOPE });
  const { pushManager } = await navigator.serviceWorker.ready;
  const options = { userVisibleOnly: true, applicationServerKey: pushKey };
  const subscription = await pushManager.subscribe(options).catch(async (error: unknown) => {
    // Another installation at this address left one under its own key.
    const isStale = error instanceof DOMException && error.name === "InvalidStateError";
    if (!isStale || !(await (await pushManager.getSubscription())?.unsubscribe())) throw error;
    return pushManager.subscribe(options);
  });
  const { p256dh = "", auth = "" } = subscription.toJSON().keys ?? {};
  return { endpoint: subscription.endpoint, p256dh, auth_secret: auth };
}
