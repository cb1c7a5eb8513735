// Other merchants at their worst: endpoints that hang, mail that hangs, and a billing run.

import { setTimeout as delay } from "node:timers/promises";
import { SECOND } from "@/lib/dates";
import { LANGUAGES } from "@/lib/language/languages";
import { paisa } from "@/lib/money";
import { addMerchant, withSetupApp } from "@/scripts/harness/merchants";
import { startReceiver } from "@/scripts/harness/receiver";
import type { Stack } from "@/scripts/harness/stack";
import { createPayment } from "@/server/money/payments/create";
import { tellShopper } from "@/server/notices/messages/to-shopper";
import { withClient } from "@/server/platform/db/client";
import { recordEvent } from "@/server/platform/events/record";
import { inTransaction, loadTenant } from "@/server/platform/tenant";
import { poster } from "./api";
import type { School } from "./billing";
import type { Run } from "./trial";

const MERCHANTS = 20;
const ENDPOINTS_EACH = 10;
const LETTERS_EACH = 10;

/** Starts the noise. The function that it answers throws unless all of it is still going on. */
export async function startNoise(run: Run, stack: Stack, school: School): Promise<() => Promise<object>> {
  const hung = { posts: 0, letters: 0 };
  const url = await startReceiver(run.resources, () => hung.posts++);
  stack.mail.interfere = () => new Promise(() => hung.letters++);
  const eventsEach = Math.ceil(run.size.backlog / (MERCHANTS * ENDPOINTS_EACH));
  await withSetupApp(stack, async (app) => {
    for (let made = 0; made < MERCHANTS; made++) {
      const { id, keys } = await addMerchant(app, { ...stack, standIns: [] }, "Noisy Neighbour");
      for (let index = 0; index < ENDPOINTS_EACH; index++)
        await poster(stack.url, keys.live)("/webhook_endpoints", { url: `${url}/${index}` });
      await inTransaction(await loadTenant(app, { merchantId: id, mode: "live" }), async (tx) => {
        const payment = await createPayment(tx, { amount: paisa(100_000) });
        for (let index = 0; index < eventsEach; index++) await recordEvent(tx, "payment.failed", payment, payment.id);
        for (let index = 0; index < LETTERS_EACH; index++) {
          await tellShopper(tx, {
            ...{ purpose: "receipt", email: `shopper${index}@example.com`, phone: null, path: "/", t: LANGUAGES.en },
            write: (link) => ({
              locale: "en",
              business: "Noisy Neighbour",
              subject: "Paid",
              blocks: [],
              action: { label: "See", url: link },
            }),
          });
        }
      });
    }
  });
  await school.begin();
  while ((await school.billed()).count === 0) await delay(100);

  return async () => {
    const { rowCount: waiting } = await withClient(stack.project.databaseUrl, (client) =>
      client.query("select from webhook_deliveries where status = 'pending' and event_type = 'payment.failed'"),
    );
    const noise = {
      posts_hung: hung.posts,
      letters_hung: hung.letters,
      waiting,
      invoices: (await school.billed()).count,
    };
    const isBacklogWhole = waiting === eventsEach * MERCHANTS * ENDPOINTS_EACH;
    await delay(SECOND);
    const isBilling = (await school.billed()).count > noise.invoices;
    if (hung.posts === 0 || hung.letters === 0 || !isBacklogWhole || !isBilling)
      throw new Error(`The noise did not last: ${JSON.stringify(noise)}`);
    return noise;
  };
}
