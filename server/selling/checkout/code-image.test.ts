import jsQR from "jsqr";
import sharp from "sharp";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "@/server/platform/config/package-root";
import { codeImage } from "./code-image";

const payload = "00020101021226400011fonepay.com5204541153035245406113.005802NP5910Demo Pasal6304ABCD";
const draw = (fields) =>
  codeImage({ packageRoot: PACKAGE_ROOT }, { payload, sellerName: "Himal Tea", amount: 11_300, ...fields });

test.each(["Himal Tea", "हिमाल चिया पसल", '<b>Tea & "Co"', "W".repeat(100), "🍵"])(
  "the code still decodes under the name %s",
  async (sellerName) => {
    const { data, info } = await sharp(await draw({ sellerName }))
      .ensureAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true });
    expect(jsQR(new Uint8ClampedArray(data), info.width, info.height).data).toBe(payload);
  },
);

test("the name and the amount are on it, and what no font of ours has is left out", async () => {
  const usual = await draw({});
  const others = [{ sellerName: "Ilam Tea" }, { amount: 11_400 }, { sellerName: "Himal 🍵 Tea" }];
  expect((await Promise.all(others.map(draw))).map((other) => other.equals(usual))).toEqual([false, false, true]);
});
