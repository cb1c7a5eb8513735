// A merchant's server: it calls the API, tries again when that fails, and receives webhooks.

import { randomUUID } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { Webhook } from "standardwebhooks";
import { MINUTE, SECOND } from "@/lib/dates";
import type { Payment } from "@/lib/schemas/payment";
import type { Refund } from "@/lib/schemas/refund";
import type { Merchant } from "@/scripts/harness/merchants";
import { type Arrival, startReceiver } from "@/scripts/harness/receiver";
import type { Dice } from "./dice";
import { type Faults, type Moody, moodOf } from "./faults";
import type { Records } from "./records";

const MOODS = ["receiver_failures", "receiver_hangs"] as const;
const REFUSALS = [302, 400, 404, 429, 500, 503];
/** The share of good answers that the merchant's server loses, so that it sends the request again. */
const DROPPED_ANSWERS = 0.05;
/** Longer than any run of faults. */
const PATIENCE = 2 * MINUTE;

/** The API said no. */
export class Refused extends Error {
  constructor(readonly code: string) {
    super(`The API answered ${code}.`);
  }
}

export interface Shop extends Moody<(typeof MOODS)[number]> {
  /** Repeats the request under one idempotency key until it has an answer. Throws `Refused`. */
  post<T>(path: string, body?: object): Promise<T>;
  /** The same for a step that must not be made twice, so it also waits out a key whose first request died. */
  insist<T>(path: string, body?: object): Promise<T>;
  merchant: Merchant;
  /** How often its credentials have begun to be replaced, and the last time that they were. */
  replacements: number;
  replacing: Promise<void>;
  isReplacing: boolean;
  retries: number;
  posts: Records["posts"];
  badSignatures: number;
  /** What it has been made to get wrong. */
  slips: ("forgets_keys" | "garbles_webhooks")[];
}

interface Surroundings {
  resources: AsyncDisposableStack;
  url: string;
  dice: Dice;
  faults: Faults;
  hasWebhook: boolean;
}

type Reply = { error?: { code: string } };

export async function openShop(
  merchant: Merchant,
  { resources, url, dice, faults, hasWebhook }: Surroundings,
): Promise<Shop> {
  async function send(path: string, body: object, key: string): Promise<Reply | null> {
    const response = await fetch(`${url}/api/v1${path}`, {
      method: "POST",
      headers: { Authorization: `Bearer ${merchant.keys.live}`, "Idempotency-Key": key },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(30 * SECOND),
    });
    const reply = (await response.json()) as Reply;
    return response.status >= 429 ? null : reply;
  }

  async function post<T>(path: string, body: object = {}, key = randomUUID()): Promise<T> {
    for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; shop.retries++) {
      const isForgotten = path === "/payments" && shop.slips.includes("forgets_keys");
      const reply = await send(path, body, isForgotten ? randomUUID() : key).catch(() => null);
      if (reply?.error) throw new Refused(reply.error.code);
      if (reply && !dice.chance(isForgotten ? 0.3 : DROPPED_ANSWERS)) return reply as T;
      if (reply) faults.add("api_answers_dropped");
      else await delay(dice.between(200, 1000));
    }
    throw new Error(`POST ${path} had no answer in ${PATIENCE / SECOND} s.`);
  }

  function insist<T>(path: string, body?: object, key = randomUUID()): Promise<T> {
    return post<T>(path, body, key).catch((error: unknown) => {
      if (error instanceof Refused && error.code === "idempotency_in_progress") return insist<T>(path, body, key);
      throw error;
    });
  }

  function verified({ body, headers }: Arrival): { id: string; type: string; data: Payment | Refund } | null {
    try {
      const isGarbled = shop.slips.includes("garbles_webhooks") && dice.chance(0.05);
      return new Webhook(secret).verify(isGarbled ? `${body} ` : body, headers) as ReturnType<typeof verified>;
    } catch {
      shop.badSignatures++;
      return null;
    }
  }

  const shop: Shop = {
    moods: hasWebhook ? MOODS : [],
    spell: null,
    isCalm: false,
    post,
    insist,
    merchant,
    replacements: 0,
    replacing: Promise.resolve(),
    isReplacing: false,
    retries: 0,
    posts: [],
    badSignatures: 0,
    slips: [],
  };
  if (!hasWebhook) return shop;
  const receiver = await startReceiver(resources, (arrival, response) => {
    const event = verified(arrival);
    if (!event) return void response.writeHead(400).end();
    const mood = moodOf(shop, dice);
    const { id, type, data } = event;
    shop.posts.push({
      id,
      type,
      merchantId: merchant.id,
      ...("total_amount" in data
        ? { paymentId: data.id, paisa: data.total_amount }
        : { paymentId: data.payment_id, paisa: data.amount }),
      accepted: !mood,
    });
    if (!mood) return void response.end();
    faults.add(mood);
    if (mood === "receiver_hangs") return;
    if (dice.chance(0.2)) response.destroy();
    else response.writeHead(dice.pick(REFUSALS)).end();
  });
  const { secret } = await post<{ secret: string }>("/webhook_endpoints", { url: receiver });
  return shop;
}
