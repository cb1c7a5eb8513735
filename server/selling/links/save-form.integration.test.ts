import { crc32 } from "node:zlib";
import sharp from "sharp";
import { expect, test } from "vitest";
import { order } from "@/app/(shopper)/pay/link/[id]/actions";
import { GET as getPhoto } from "@/app/(shopper)/pay/link/[id]/photo.webp/route";
import { GET as getPreview } from "@/app/(shopper)/pay/link/[id]/preview.png/route";
import { createLinkAction, editLinkAction } from "@/app/(site)/dashboard/[merchant]/[mode]/links/actions";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";

const world = useWorld();

async function begin() {
  const shop = await world.shop();
  const member = await shop.member();
  const send = (action, fields) =>
    member.submit(action, {
      merchant: shop.merchantId,
      mode: shop.mode,
      name: "Kurta",
      pricing: "fixed",
      amount: "1,500",
      ...fields,
    });
  const saved = async (answer) => shop.ok(`GET /payment_links/${(await answer).redirect.split("/").at(-1)}`);
  return {
    shop,
    send,
    create: (fields) => saved(send(createLinkAction, fields)),
    edit: ({ id }, fields) => saved(send(editLinkAction, { id, ...fields })),
  };
}

const picture = (width = 3000, height = 2000) => sharp({ create: { width, height, channels: 3, background: "#c00" } });
const file = (bytes) => new File([bytes], "photo.jpg", { type: "image/jpeg" });
const get = (route, url, id) => newVisitor().run(() => route(new Request(url), { params: Promise.resolve({ id }) }));

test("rows are read in order, an empty one is skipped, and each question gets a key of its own", async () => {
  const { create } = await begin();
  const link = await create({
    min_amount: "hidden, so not read",
    "variants.0.name": "M",
    "variants.0.stock": "३",
    "variants.1.name": "",
    "variants.10.name": "XL",
    "variants.10.amount": "Rs 1,700",
    "delivery_options.0.name": "Shop",
    "delivery_options.0.pickup": "on",
    "custom_fields.0.label": "Gift note?",
    "custom_fields.1.label": "नाम",
    "custom_fields.2.label": "समय",
    "custom_fields.2.required": "on",
  });
  expect(link).toMatchObject({
    min_amount: null,
    variants: [
      { name: "M", amount: null, stock: 3 },
      { name: "XL", amount: 170_000, stock: null },
    ],
    delivery_options: [{ name: "Shop", amount: 0, pickup: true }],
    custom_fields: [{ key: "gift_note", required: false }, { key: "question" }, { key: "question_2", required: true }],
  });
});

test.each([
  [{ "variants.0.name": "M", "variants.4.name": "m" }, "variants.4.name"],
  [{ "variants.3.name": "", "variants.3.stock": "2" }, "variants.3.name"],
  [{ "delivery_options.2.name": "Valley", "delivery_options.2.amount": "some" }, "delivery_options.2.amount"],
  [{ amount: "" }, "amount"],
])("with %j, the complaint stands beside %s", async (fields, field) => {
  const { send } = await begin();
  expect(Object.keys((await send(createLinkAction, fields)).complaints)).toEqual([field]);
});

test("an edit keeps a renamed variant's sales and a question's key, and takes stock as what is left", async () => {
  const { shop, create, edit } = await begin();
  const link = await create({ "variants.0.name": "M", "variants.0.stock": "5", "custom_fields.0.label": "Note" });
  const { redirect } = await newVisitor().submit(order, { link: link.id, variant: "M" });
  await shop.ok(`POST /sandbox/payments/${redirect.slice(5)}/pay`);
  const edited = await edit(link, {
    "variants.0.id": link.variants[0].id,
    "variants.0.name": "Medium",
    "variants.0.stock": "10",
    "variants.0.sold": "1",
    "custom_fields.0.key": "note",
    "custom_fields.0.label": "Anything else?",
  });
  expect(edited).toMatchObject({
    variants: [{ name: "Medium", stock: 11, sold: 1 }],
    custom_fields: [{ key: "note" }],
  });
  const addedAgain = await edit(link, { "variants.1.name": "medium", "variants.1.stock": "5" });
  expect(addedAgain.variants).toMatchObject([{ stock: 6, sold: 1 }]);
});

test("a phone's photo is turned upright, shrunk, and loses where it was taken", async () => {
  const { create, edit } = await begin();
  const taken = await picture()
    .withExif({ IFD3: { GPSLatitudeRef: "N", GPSLatitude: "27/1 42/1 0/1" } })
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();
  const link = await create({ photo: file(taken) });
  const response = await get(getPhoto, link.image_url, link.id);
  const { width, height, exif } = await sharp(await response.bytes()).metadata();
  expect([width, height, exif, response.headers.get("cache-control")]).toEqual([
    640,
    960,
    undefined,
    "public, max-age=31536000, immutable",
  ]);
  const preview = sharp(await (await get(getPreview, link.url, link.id)).bytes());
  const [red, green] = await preview.extract({ left: 600, top: 315, width: 1, height: 1 }).raw().toBuffer();
  expect([red > 180, green < 20]).toEqual([true, true]);

  expect((await edit(link, {})).image_url).toBe(link.image_url);
  expect((await edit(link, { photo: file(taken) })).image_url).not.toBe(link.image_url);
  expect((await get(getPhoto, link.image_url, link.id)).headers.get("cache-control")).toBe("no-cache");
  expect((await edit(link, { remove_photo: "on" })).image_url).toBeNull();
  expect((await get(getPhoto, link.image_url, link.id)).status).toBe(404);
});

test.each([
  ["a photo", async () => ({ photo: file(await picture().jpeg().toBuffer()) })],
  ["no photo", async () => ({})],
])("the chat preview of a link with %s shows its price, if it has one", async (_, more) => {
  const { create } = await begin();
  async function tagOf(fields) {
    const link = await create({ ...(await more()), ...fields });
    const preview = sharp(await (await get(getPreview, link.url, link.id)).bytes());
    return preview.extract({ left: 500, top: 520, width: 200, height: 80 }).greyscale().raw().toBuffer();
  }
  const hasWriting = (pixels) => pixels.some((pixel) => pixel > 240) && pixels.some((pixel) => pixel < 40);
  const tags = [await tagOf({}), await tagOf({ amount: "2,700" }), await tagOf({ pricing: "open", amount: "" })];
  expect(tags.map(hasWriting)).toEqual([true, true, false]);
  expect(tags[0].equals(tags[1])).toBe(false);
});

/** A small PNG whose header claims 900 megapixels. */
async function pixelBomb() {
  const png = await picture(8, 8).png().toBuffer();
  for (const offset of [16, 20]) png.writeUInt32BE(30_000, offset);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return png;
}

test.each([
  ["HEIC", async () => Buffer.from("\0\0\0\x18ftypheic\0\0\0\0mif1heic"), /HEIC/],
  ["SVG", async () => Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), /PNG, JPEG or WebP/],
  ["a pixel bomb", pixelBomb, /50 megapixels/],
  ["half a JPEG", async () => (await picture().jpeg().toBuffer()).subarray(0, 9000), /damaged/],
  ["too large", async () => Buffer.alloc(5 * 1024 * 1024 + 1), /5 MB/],
])("a photo that is %s is refused by its cause, and no link is made", async (_, bytes, cause) => {
  const { shop, send } = await begin();
  const answer = await send(createLinkAction, { photo: file(await bytes()) });
  expect(answer).toMatchObject({ complaints: { photo: expect.stringMatching(cause) }, typed: { name: ["Kurta"] } });
  expect((await shop.ok("GET /payment_links")).data).toEqual([]);
});

test("a last day in the past is refused when it is typed, and kept when it was there", async () => {
  const { shop, send, create, edit } = await begin();
  const link = await create({});
  const { complaints } = await send(editLinkAction, { id: link.id, expires_at: "2020-01-01" });
  expect(complaints.expires_at).toMatch(/^is in the past/);
  await shop.ok(`PATCH /payment_links/${link.id}`, { expires_at: "2020-01-01" });
  expect(await edit(link, { name: "Sari", expires_at: "2020-01-01" })).toMatchObject({ name: "Sari" });
});
