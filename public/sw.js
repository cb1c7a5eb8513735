// Shows the alerts that are pushed to this device. It caches nothing, and handles no request.

self.addEventListener("install", () => self.skipWaiting());

self.addEventListener("push", (event) => {
  const { title, body, url, tag } = event.data.json();
  event.waitUntil(self.registration.showNotification(title, { body, tag, data: { url }, icon: "/icons/192.png" }));
});

self.addEventListener("notificationclick", (event) => {
  event.notification.close();
  // The path alone, so that a notification can only ever open this site.
  const { pathname, search } = new URL(event.notification.data.url);
  event.waitUntil(open(self.location.origin + pathname + search));
});

/** A window that shows another page is left as it is, since it may hold a form that is half filled in. */
async function open(url) {
  const windows = await self.clients.matchAll({ type: "window", includeUncontrolled: true });
  const showing = windows.find((window) => window.url === url);
  return showing ? showing.focus() : self.clients.openWindow(url);
}
