import type { Locator, Page } from "@playwright/test";
import sharp, { type Sharp } from "sharp";

export const DESKTOP_WIDTH = 1280;
/** Any taller, and a receipt would show its loopback URL. */
export const PHONE = { width: 360, height: 704 };
const GAP = 24;
const BACKDROP = "#d9dde3";

/** Takes the top of the page. It fails unless each of `texts`, which is what the caption promises, is inside the frame. */
export async function shoot(page: Page, texts: (string | RegExp)[]): Promise<Buffer> {
  const find = (text: string | RegExp): Locator => page.getByText(text).filter({ visible: true });
  for (const text of texts) await find(text).first().waitFor();
  await page.mouse.move(0, 0);
  await page.evaluate(() => {
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    scrollTo(0, 0);
  });
  for (const text of texts) {
    const isInFrame = await find(text).evaluateAll((elements) =>
      elements.some((element) => {
        const { top, bottom } = element.getBoundingClientRect();
        return top >= 0 && bottom <= innerHeight;
      }),
    );
    if (!isInFrame) throw new Error(`${text} is outside the picture of ${page.url()}.`);
  }
  return page.screenshot({ animations: "disabled" });
}

const withPalette = (image: Sharp): Promise<Buffer> => image.png({ palette: true, dither: 0, effort: 10 }).toBuffer();

export const compress = (screen: Buffer): Promise<Buffer> => withPalette(sharp(screen));

export function sideBySide(phones: Buffer[]): Promise<Buffer> {
  const step = PHONE.width + GAP;
  const size = { width: GAP + phones.length * step, height: PHONE.height + 2 * GAP };
  const backdrop = sharp({ create: { ...size, channels: 3, background: BACKDROP } });
  return withPalette(backdrop.composite(phones.map((input, index) => ({ input, left: GAP + index * step, top: GAP }))));
}
