import { execFile } from "node:child_process";
import { mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { generateSdkTypes, SDK_TYPES_FILE } from "@/scripts/sdk-types";
import { installSdk } from "@/testing/sdk-package";
import { useWorld } from "@/testing/world";

const world = useWorld();
const run = promisify(execFile);
let folder, packed;

beforeAll(async () => {
  folder = await mkdtemp(path.join(tmpdir(), "bhuktani-shop-"));
  packed = await installSdk(folder);
}, 180_000);
afterAll(() => rm(folder, { recursive: true }));

test("the generated types are those of today's API", async () => {
  const isFresh = (await readFile(SDK_TYPES_FILE, "utf8")) === (await generateSdkTypes());
  expect(isFresh, "The API has changed. Run `npm run sdk:types`.").toBe(true);
});

test("the tarball holds the build alone, and needs nothing of the server", async () => {
  expect(packed.filter((file) => !/^dist\/[\w-]+\.(js|d\.ts)$/.test(file)).sort()).toEqual([
    "LICENSE",
    "README.md",
    "package.json",
  ]);
  const installed = await readdir(path.join(folder, "node_modules"));
  expect(installed.filter((name) => !name.startsWith("."))).toEqual(["@bhuktani", "jose", "standardwebhooks"]);
});

test("a TypeScript program outside the checkout compiles against it, and makes a payment", async () => {
  const program = `
    import { ApiError, createClient, type Event, type Payment } from "@bhuktani/sdk";
    const bhuktani = createClient();
    const payment: Payment = await bhuktani.payments.create({ amount: 500, reference: "order-1" });
    await bhuktani.payments.cancel(payment.id);
    const referenceOf = (event: Event) => (event.type === "payment.canceled" ? event.data.reference : null);
    for await (const event of bhuktani.events.list()) console.log(referenceOf(event));
    // @ts-expect-error An amount is a number.
    await bhuktani.payments.create({ amount: "5" }).catch((error) => console.log(error instanceof ApiError && error.param));`;
  await writeFile(path.join(folder, "shop.ts"), program);
  const tsc = [path.resolve("node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "shop.ts"];
  await run(process.execPath, tsc, { cwd: folder }).catch(({ stdout }) => expect.fail(stdout));

  const env = { BHUKTANI_URL: world.url, BHUKTANI_API_KEY: (await world.shop()).key };
  expect((await run(process.execPath, ["shop.js"], { cwd: folder, env })).stdout).toBe("order-1\namount\n");
});
