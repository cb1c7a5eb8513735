import { type Dispatcher, Pool } from "undici";
import { median, rounded } from "./statistics";
import type { Size } from "./trial";

const CONNECTIONS = 16;
/** Rounds that are not counted, while the compiler and the pools warm up. */
const WARM_UP_ROUNDS = 3;

export interface Load {
  origin: string;
  request(): Dispatcher.RequestOptions;
  /** Any other status ends the run: a refusal is quick, and must not count. */
  status: number;
}

export interface Race {
  ratio: number;
  raw: { per_second: number; floor_per_second: number; lowest_ratio: number; highest_ratio: number };
}

/** Answers a second, with each connection asking again as soon as it is answered. */
async function rate({ origin, request, status }: Load, ms: number): Promise<number> {
  const pool = new Pool(origin, { connections: CONNECTIONS });
  const started = performance.now();
  let answers = 0;
  async function keepAsking(): Promise<void> {
    while (performance.now() - started < ms) {
      const { statusCode, body } = await pool.request(request());
      if (statusCode !== status) throw new Error(`${origin} answered ${statusCode}: ${await body.text()}`);
      await body.arrayBuffer();
      answers++;
    }
  }
  try {
    await Promise.all(Array.from({ length: CONNECTIONS }, keepAsking));
    return answers / ((performance.now() - started) / 1000);
  } finally {
    await pool.destroy();
  }
}

/** Alternates short rounds, so that whatever else the machine does falls on both alike. */
export async function race(product: Load, floor: Load, { rounds, roundMs }: Size): Promise<Race> {
  const pairs: { own: number; bare: number }[] = [];
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    const pair = { own: await rate(product, roundMs), bare: await rate(floor, roundMs) };
    if (round >= 0) pairs.push(pair);
  }
  const ratios = pairs.map(({ own, bare }) => rounded(own / bare));
  return {
    ratio: median(ratios),
    raw: {
      per_second: Math.round(median(pairs.map(({ own }) => own))),
      floor_per_second: Math.round(median(pairs.map(({ bare }) => bare))),
      lowest_ratio: Math.min(...ratios),
      highest_ratio: Math.max(...ratios),
    },
  };
}
