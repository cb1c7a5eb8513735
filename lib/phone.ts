import { toAsciiDigits } from "./text";

const MOBILE = /^(?:\+?977)?0?(9[678]\d{8})$/;
/** Eight digits with the area code, which is 1 in the Kathmandu valley and two digits elsewhere. */
const LANDLINE = /^(?:\+?9770?|0)(?:(1)(\d{7})|([2-8]\d|9[1-79])([2-6]\d{5}))$/;

/** The parts of a Nepali landline, which takes calls and no SMS. Null for any other number. */
export function landlineOf(number: string): { area: string; subscriber: string } | null {
  const [area, subscriber] = LANDLINE.exec(number)?.slice(1).filter(Boolean) ?? [];
  return area && subscriber ? { area, subscriber } : null;
}

/** E.164 for a Nepali mobile or landline as people type it, or for any other number written with its country code. */
export function normalizePhone(typed: string): string | null {
  const compact = toAsciiDigits(typed)
    .replace(/[\s().\u2212\p{Pd}]/gu, "")
    .replace(/^tel:/i, "")
    .replace(/^00/, "+");
  const landline = landlineOf(compact);
  const national = landline ? landline.area + landline.subscriber : MOBILE.exec(compact)?.[1];
  if (national) return `+977${national}`;
  return /^\+(?!977)[1-9]\d{7,14}$/.test(compact) ? compact : null;
}

/** A number as it is dialled in Nepal. That has no plus, which would start a formula. */
export function asDialled(phone: string): string {
  return phone.replace(/^\+977/, landlineOf(phone) ? "0" : "").replace("+", "00");
}
