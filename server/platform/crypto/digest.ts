import { hash, timingSafeEqual } from "node:crypto";

export function sha256(text: string): Buffer {
  return hash("sha256", text, "buffer");
}

/** Compares in a time that tells nothing about either text, its length included. */
export function safeEqual(a: string, b: string): boolean {
  return timingSafeEqual(sha256(a), sha256(b));
}
