/** By chat app, a URL that opens it with a message ready to send. It needs no JavaScript. */
export function chatLinks(text: string, url: string): [app: string, href: string][] {
  const message = encodeURIComponent(`${text}\n${url}`);
  return [
    ["WhatsApp", `https://wa.me/?text=${message}`],
    ["Viber", `viber://forward?text=${message}`],
  ];
}
