import { landlineOf } from "./phone";

/**
 * By chat app, a URL that opens it with a message ready to send. It needs no JavaScript. Given a mobile's number in
 * E.164, WhatsApp opens that chat. Viber's link takes a number or a message but not both, so it asks whom.
 */
export function chatLinks(text: string, url: string, phone?: string | null): [app: string, href: string][] {
  const message = encodeURIComponent(`${text}\n${url}`);
  const number = phone && !landlineOf(phone) ? phone.replace("+", "") : "";
  return [
    ["WhatsApp", `https://wa.me/${number}?text=${message}`],
    ["Viber", `viber://forward?text=${message}`],
  ];
}
