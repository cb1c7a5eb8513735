import path from "node:path";
import { html } from "hono/html";
import sharp from "sharp";
import type { App } from "@/server/platform/app";

/** A server may have no fonts of its own. Next ships a Latin one. */
const FONT_FILES = [
  "node_modules/next/dist/compiled/@vercel/og/Geist-Regular.ttf",
  "server/platform/pictures/fonts/NotoSansDevanagari-Regular.ttf",
];
const FAMILIES = "Geist,Noto Sans Devanagari";

/** What those fonts lack, such as an emoji, would be drawn as a box. */
const UNDRAWABLE = /[^ -~\u00a1-\u017f\u2010-\u2026\p{Script_Extensions=Devanagari}\u200c\u200d]+/gu;

export interface Lettering {
  png: Buffer;
  width: number;
  height: number;
}

interface Style {
  /** In pixels. */
  size: number;
  /** Longer text wraps. */
  maxWidth: number;
}

let fontsLoaded: Promise<unknown> | undefined;

/** sharp takes one file at a time, and keeps each for as long as the process runs. */
async function loadFonts({ packageRoot }: App): Promise<void> {
  for (const file of FONT_FILES)
    await sharp({ text: { text: "0", fontfile: path.join(packageRoot, file) } }).toBuffer();
}

/** Dark, centred text on a clear ground. Nothing, if none of it can be drawn. */
export async function drawText(app: App, text: string, { size, maxWidth }: Style): Promise<Lettering | null> {
  const drawable = text.normalize().replace(UNDRAWABLE, " ").replace(/ +/g, " ").trim();
  if (!/[\p{L}\p{N}]/u.test(drawable)) return null;
  fontsLoaded ??= loadFonts(app);
  await fontsLoaded;
  const markup = String(await html`<span foreground="#171b26">${drawable}</span>`);
  const { data, info } = await sharp({
    text: {
      text: markup,
      font: `${FAMILIES} ${size}px`,
      width: maxWidth,
      align: "centre",
      wrap: "word-char",
      rgba: true,
    },
  })
    .png()
    .toBuffer({ resolveWithObject: true });
  return { png: data, width: info.width, height: info.height };
}
