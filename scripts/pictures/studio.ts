// A throwaway Bhuktani, with stand-ins for every outside service, and a browser to look at it.
import { rm } from "node:fs/promises";
import path from "node:path";
import { type BrowserContextOptions, chromium, type Page } from "@playwright/test";
import { browserOptions, findBrowser } from "@/e2e/support/browser";
import { freshSettings, type Instance, startInstance } from "@/e2e/support/instance";
import { progress } from "@/scripts/harness/command";
import { startGateways } from "@/scripts/harness/gateways";
import { type MailServer, startMailServer } from "@/scripts/harness/mail-server";
import { type StandIn, startStandIn } from "@/scripts/harness/stand-ins";
import { REAL_PROVIDERS } from "@/server/providers/real";
import { pinFonts } from "./fonts";

export interface Studio {
  instance: Instance;
  mail: MailServer;
  standIns: StandIn[];
  /** A page with cookies of its own. */
  newPage(options?: BrowserContextOptions): Promise<Page>;
}

export async function openStudio(resources: AsyncDisposableStack, keep = false): Promise<Studio> {
  const settings = await freshSettings();
  const folder = path.dirname(settings.BHUKTANI_DATA_DIR);
  resources.defer(() => (keep ? progress(`Kept ${folder}`) : rm(folder, { recursive: true })));

  const [mail, gateways] = [await startMailServer(resources), await startGateways(resources)];
  const standIns = await Promise.all(REAL_PROVIDERS.map((provider) => startStandIn(resources, provider)));
  Object.assign(settings, ...[mail, gateways, ...standIns].map(({ env }) => env));
  const instance = resources.adopt(await startInstance(settings), async (own) => void (await own.stop()));

  await findBrowser();
  const launch = browserOptions();
  const browser = resources.use(
    await chromium.launch({
      ...launch,
      // Grey edges and even spacing: coloured edges would use up the palette.
      args: [...(launch.args ?? []), "--disable-lcd-text", "--font-render-hinting=none"],
      env: { ...launch.env, FONTCONFIG_FILE: await pinFonts(folder) },
      handleSIGINT: false,
    }),
  );
  const newPage: Studio["newPage"] = async (options) =>
    (await browser.newContext({ locale: "en-GB", reducedMotion: "reduce", ...options })).newPage();
  return { instance, mail, standIns, newPage };
}
