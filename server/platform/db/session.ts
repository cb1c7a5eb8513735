import { setTimeout as delay } from "node:timers/promises";
import type pg from "pg";
import { connectClient, tryConnectClient } from "./client";

const RECONNECT_EVERY_MS = 250;

export interface SessionPlan {
  url: string;
  /** Takes the session's advisory locks, or starts to listen, on the first connection and on each later one. */
  begin(client: pg.Client): Promise<void>;
  /** Runs before each try to reconnect. */
  revive?(): Promise<void>;
  onBack?(): void;
  /** Hears why a try to reconnect failed, and answers true to stop trying. */
  giveUp?(error: unknown): boolean;
}

export interface Session {
  /** Stops reconnecting, and hands over the last connection, which may be dead, for the caller to end. */
  release(): Promise<pg.Client>;
}

/** Holds advisory locks, or a LISTEN, while a process runs. They go with their connection, so a lost one is replaced. */
export async function keepSession(plan: SessionPlan): Promise<Session> {
  let isReleased = false;
  let mending: Promise<void> | undefined;

  async function adopt(fresh: pg.Client): Promise<pg.Client> {
    await plan.begin(fresh).catch(async (error: unknown) => {
      await fresh.end();
      throw error;
    });
    return fresh.once("end", () => {
      mending = mend();
    });
  }

  async function mend(): Promise<void> {
    while (!isReleased) {
      try {
        await plan.revive?.();
        client = await adopt(await tryConnectClient(plan.url));
        return plan.onBack?.();
      } catch (error) {
        if (plan.giveUp?.(error)) return;
        await delay(RECONNECT_EVERY_MS);
      }
    }
  }

  let client = await adopt(await connectClient(plan.url));
  return {
    async release() {
      isReleased = true;
      await mending;
      return client;
    },
  };
}
