// Creating a payment and opening its checkout, each against the floor.
import { randomUUID } from "node:crypto";
import { progress } from "@/scripts/harness/command";
import { poster, usualOrder } from "./api";
import { startFloor } from "./floor";
import { type Load, race } from "./load";
import { rounded } from "./statistics";
import { install, type Trial } from "./trial";
import { assertPayableAsSent, BROWSER, weigh } from "./weight";

function posting(origin: string, path: string, key: string): Load {
  const headers = { authorization: `Bearer ${key}`, "content-type": "application/json" };
  return {
    origin,
    status: 201,
    request: () => ({
      method: "POST",
      path,
      headers: { ...headers, "idempotency-key": randomUUID() },
      body: JSON.stringify(usualOrder()),
    }),
  };
}

function opening(url: string): Load {
  const { origin, pathname } = new URL(url);
  return { origin, status: 200, request: () => ({ method: "GET", path: pathname, headers: BROWSER }) };
}

export const requests: Trial = {
  targets: {
    create_vs_floor: { atLeast: 0.6 },
    checkout_vs_floor: { atLeast: 0.6 },
    checkout_extra_js_kb: { atMost: 10 },
    checkout_first_kb: { atMost: 25 },
  },
  async measure(run) {
    const { stack, merchant, serve } = await install(run);
    progress("Building the floor");
    const floor = await startFloor(run.resources, stack.project.databaseUrl);
    await serve();
    const { checkout_url } = await poster(stack.url, merchant.keys.live)("/payments", usualOrder());
    const barePage = `${floor}/rows/1`;
    const figures: Record<string, unknown> = {};

    if (run.wants("create_vs_floor")) {
      const creating = (key: string) =>
        race(posting(stack.url, "/api/v1/payments", key), posting(floor, "/rows", key), run.size);
      progress("Creating live payments");
      const live = await creating(merchant.keys.live);
      progress("Creating test payments, which also count against a daily limit");
      const test = await creating(merchant.keys.test);
      figures.create_vs_floor = live.ratio;
      figures.create = { ...live.raw, test_mode: { ratio: test.ratio, ...test.raw } };
    }
    if (run.wants("checkout_vs_floor")) {
      progress("Opening the checkout");
      const { ratio, raw } = await race(opening(checkout_url), opening(barePage), run.size);
      Object.assign(figures, { checkout_vs_floor: ratio, checkout: raw });
    }
    if (run.wants("checkout_extra_js_kb") || run.wants("checkout_first_kb")) {
      const [own, bare] = [await weigh(checkout_url), await weigh(barePage)];
      await assertPayableAsSent(checkout_url);
      figures.checkout_extra_js_kb = rounded((own.js - bare.js) / 1000);
      figures.checkout_first_kb = rounded((own.html + own.css) / 1000);
      figures.checkout_bytes = { ...own, floor: bare };
    }
    return figures;
  },
};
