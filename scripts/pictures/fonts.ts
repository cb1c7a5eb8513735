import { writeFile } from "node:fs/promises";
import path from "node:path";
import { inflate } from "@sparticuz/chromium";

/**
 * Writes a Fontconfig file with only the checkout's own fonts, and answers its path. The pages use the system's font, so
 * each Linux would draw them differently, and a bare one has no Devanagari.
 */
export async function pinFonts(folder: string): Promise<string> {
  const openSans = await inflate(path.resolve("node_modules/@sparticuz/chromium/bin/fonts.tar.br"));
  const file = path.join(folder, "fonts.conf");
  await writeFile(
    file,
    `<fontconfig>
      <dir>${openSans}</dir>
      <dir>${path.resolve("server/platform/pictures/fonts")}</dir>
      <cachedir>${folder}</cachedir>
      <match><edit name="family" mode="append"><string>Open Sans</string></edit></match>
    </fontconfig>`,
  );
  return file;
}
