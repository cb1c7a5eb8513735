// Creating payments against a bare Node server, and opening a checkout against a bare Next page.
import { randomUUID } from "node:crypto";
import type { PaymentLink } from "@/lib/schemas/link";
import { progress } from "@/scripts/harness/command";
import { addMerchant, withSetupApp } from "@/scripts/harness/merchants";
import { type Post, poster, usualLink, usualOrder } from "./api";
import { startBare } from "./bare";
import { startFloor } from "./floor";
import { type Load, race } from "./load";
import { comeBack, goToEsewa } from "./shopper";
import { rounded } from "./statistics";
import { install, type Trial } from "./trial";
import { assertPayableAsSent, BROWSER, weigh } from "./weight";

const MERCHANTS = 50;
const CHECKOUTS = 50;

/** Answers the items in turn, for ever. */
function inTurn<Item>(items: Item[]): () => Item {
  let turn = 0;
  return () => items[turn++ % items.length] as Item;
}

function posting(origin: string, keys: string[]): Load {
  const nextKey = inTurn(keys);
  return {
    origin,
    status: 201,
    request: () => ({
      method: "POST",
      path: "/api/v1/payments",
      headers: {
        authorization: `Bearer ${nextKey()}`,
        "content-type": "application/json",
        "idempotency-key": randomUUID(),
      },
      body: JSON.stringify(usualOrder()),
    }),
  };
}

function opening(origin: string, urls: string[]): Load {
  const nextPath = inTurn(urls.map((url) => new URL(url).pathname));
  return { origin, status: 200, request: () => ({ method: "GET", path: nextPath(), headers: BROWSER }) };
}

export const creating: Trial = {
  targets: { create_vs_bare: { atLeast: 0.2 } },
  async measure(run) {
    const { stack, serve } = await install(run);
    const keys = await withSetupApp(stack, async (app) => {
      const made: string[] = [];
      while (made.length < MERCHANTS)
        made.push((await addMerchant(app, { ...stack, standIns: [] }, "A shop")).keys.live);
      return made;
    });
    const bare = await startBare(run.resources, stack.project.databaseUrl);
    await serve();
    progress(`Creating payments for ${MERCHANTS} merchants`);
    const { ratio, raw } = await race(posting(stack.url, keys), posting(bare, keys), run.size);
    return { create_vs_bare: ratio, create: raw };
  },
};

/** Each has an attempt that its shopper gave up. */
async function triedCheckouts(post: Post): Promise<string[]> {
  const urls: string[] = [];
  while (urls.length < CHECKOUTS) {
    const { payment, returnUrl } = await goToEsewa(post, "cancel");
    await comeBack(returnUrl);
    urls.push(payment.checkout_url);
  }
  return urls;
}

async function weighPages(post: Post, barePage: string): Promise<object> {
  const { checkout_url } = await post("/payments", usualOrder());
  const { url } = await post<PaymentLink>("/payment_links", usualLink());
  const [checkout, link, floor] = [await weigh(checkout_url), await weigh(url), await weigh(barePage)];
  await assertPayableAsSent(checkout_url);
  return {
    checkout_extra_js_kb: rounded((Math.max(checkout.js, link.js) - floor.js) / 1000),
    checkout_first_kb: rounded(Math.max(checkout.html + checkout.css, link.html + link.css) / 1000),
    page_bytes: { checkout, link, floor },
  };
}

export const checkout: Trial = {
  targets: {
    checkout_vs_floor: { atLeast: 0.8 },
    checkout_first_kb: { atMost: 10 },
    checkout_extra_js_kb: { atMost: 5 },
  },
  async measure(run) {
    const { stack, merchant, serve } = await install(run);
    progress("Building the floor");
    const floor = await startFloor(run.resources, stack.project.databaseUrl);
    await serve();
    const [post, barePage] = [poster(stack.url, merchant.keys.live), `${floor}/rows/1`];
    const weights = await weighPages(post, barePage);
    if (!run.wants("checkout_vs_floor")) return { ...weights };
    progress("Opening checkouts");
    const { ratio, raw } = await race(
      opening(stack.url, await triedCheckouts(post)),
      opening(floor, [barePage]),
      run.size,
    );
    return { ...weights, checkout_vs_floor: ratio, checkout: raw };
  },
};
