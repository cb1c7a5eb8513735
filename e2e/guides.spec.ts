// Each guide's code, taken from its page and run against the whole product, with the SDK from its tarball.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cp, mkdtemp, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import getPort from "get-port";
import { signedHeaders } from "@/server/notices/webhooks/secrets";
import { extractCode } from "@/testing/guides";
import { installSdk } from "@/testing/sdk-package";
import { visit } from "@/testing/shopper";
import { test as base, expect, newMerchant, press } from "./support/fixtures";
import { runCli, spawnCli } from "./support/instance";

const NEXT = path.resolve("node_modules/next/dist/bin/next");

const test = base.extend({
  sdkFolder: [
    async ({ playwright: _ }, use) => {
      const folder = await mkdtemp(path.join(tmpdir(), "bhuktani-guides-"));
      await installSdk(folder);
      await use(folder);
      await rm(folder, { recursive: true });
    },
    { scope: "worker", timeout: 180_000 },
  ],

  /** A developer's empty project, with the SDK installed and a test key in the environment. */
  project: async ({ instance, sdkFolder }, use) => {
    const folder = await mkdtemp(path.join(tmpdir(), "bhuktani-guide-"));
    await cp(sdkFolder, folder, { recursive: true });
    const { test_key, test: api } = await newMerchant(instance);
    const env = {
      PATH: process.env.PATH,
      NEXT_TELEMETRY_DISABLED: "1",
      BHUKTANI_URL: instance.url,
      BHUKTANI_API_KEY: test_key,
    };
    await use({
      folder,
      env,
      api,
      follow: (page) => extractCode(page, folder),
      install: (...names) =>
        Promise.all(
          names.map((name) =>
            symlink(path.resolve("node_modules", name), path.join(folder, "node_modules", name), "junction"),
          ),
        ),
      async run(command, args, input = "") {
        const running = promisify(execFile)(command, args, { cwd: folder, env });
        running.child.stdin.end(input);
        return (await running).stdout.trim().split("\n");
      },
    });
    await rm(folder, { recursive: true });
  },
});

/** Runs a shop beside `bhuktani listen`, buys from it, and then sends its webhook again, changed and unchanged. */
async function buyTea(page, { folder, env, api }, args) {
  await using resources = new AsyncDisposableStack();
  const PORT = String(await getPort());
  const SHOP_URL = `http://127.0.0.1:${PORT}`;
  const secret = (await runCli(env, ["listen", "--print-secret"])).stdout.trim();
  const listener = resources.adopt(spawnCli(env, ["listen", "--forward-to", `127.0.0.1:${PORT}/webhooks`]), (cli) =>
    cli.stop(),
  );
  const shop = spawn(process.execPath, args, {
    cwd: folder,
    env: { ...env, PORT, SHOP_URL, BHUKTANI_WEBHOOK_SECRET: secret },
  });
  const closed = once(shop, "close");
  resources.defer(() => Promise.all([shop.kill("SIGKILL"), closed]));
  let log = "";
  for (const stream of [shop.stdout, shop.stderr]) stream.on("data", (text) => (log += text));
  await listener.waitFor(/whsec_/);
  await expect.poll(() => log).toContain("Ready");

  await page.goto(SHOP_URL);
  await press(page, "Buy tea for Rs 450");
  await press(page, "Pay with eSewa");
  await press(page, "Pay");
  await expect(page.getByText("Paid. Your tea is on its way.")).toBeVisible();

  const [event] = (await api("GET /events")).data;
  // With spaces, so that only a route which keeps the raw body accepts it.
  const body = JSON.stringify(event, null, 1);
  const headers = signedHeaders(event.id, body, [secret], new Date());
  const post = async (sent) => (await visit(`${SHOP_URL}/webhooks`, { method: "POST", headers, body: sent })).status;
  expect([await post(body), await post(body.replace("45000", "45001")), await post("")]).toEqual([204, 400, 400]);
  await resources.disposeAsync();
  expect(log.match(/Shipping order .*/g)).toEqual([`Shipping order ${event.data.reference}`]);
}

test("the Express shop ships a paid order once, and refuses a changed webhook", async ({ page, project }) => {
  await project.follow("docs/integrating/guides/express.md");
  await project.install("express");
  await buyTea(page, project, ["server.js"]);
});

test("the Next.js shop ships a paid order once, and refuses a changed webhook", async ({ page, project }) => {
  test.slow();
  await project.follow("docs/integrating/guides/nextjs.md");
  await project.install("next", "react", "react-dom");
  // Next is linked from the checkout, and Turbopack follows no link out of its root.
  const config = { turbopack: { root: path.parse(project.folder).root } };
  await writeFile(path.join(project.folder, "next.config.js"), `export default ${JSON.stringify(config)};`);
  await project.run(process.execPath, [NEXT, "build"]);
  await buyTea(page, project, [NEXT, "start", "--hostname", "127.0.0.1"]);
});

test("the curl calls take and refund a payment, and work out its webhook's signature", async ({ project, shop }) => {
  await project.follow("docs/integrating/guides/curl.md");
  project.env.WEBHOOK_URL = shop.url;
  const [secret, ...printed] = await project.run("sh", ["-eu", "calls.sh"]);
  expect(printed).toEqual([
    expect.stringContaining("/pay/SBX-pay_"),
    "succeeded",
    "45000",
    "payment.succeeded",
    "5000",
  ]);

  const { headers, body } = await shop.waitFor();
  const args = ["-eu", "signature.sh", secret, headers["webhook-id"], headers["webhook-timestamp"]];
  expect(await project.run("sh", args, body)).toEqual([headers["webhook-signature"]]);
});

test("the examples in the SDK's README and the eSewa page do what they say", async ({ project }) => {
  await project.follow("sdk/README.md");
  await project.follow("docs/integrating/guides/from-esewa.md");
  expect(await project.run(process.execPath, ["calls.js"])).toEqual([
    expect.stringContaining("/pay/SBX-pay_"),
    expect.stringMatching(/^SBX-pay_\w+ pending$/),
    expect.stringMatching(/^amount .*paisa/),
  ]);
  const [link] = await project.run(process.execPath, ["link.js"]);
  expect((await visit(link)).location).toContain("/pay/SBX-pay_");
  expect(await project.run(process.execPath, ["pay.js"])).toEqual([expect.stringMatching(/^113000 http/)]);
});
