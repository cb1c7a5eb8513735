import { MINUTE, SECOND } from "@/lib/dates";
import type { Tenant } from "@/server/platform/tenant";
import { watchArrivals } from "./watch";

/** Shorter than the minute of silence after which proxies hang up. */
const KEEP_ALIVE = 20 * SECOND;
/** The browser then connects again, and is asked again who it is. */
const LIFE = 2 * MINUTE;

/** Server-sent events: `ready` once the watch has begun, and then a list of arrivals whenever there are any. */
export function streamArrivals({ app, merchantId, mode }: Tenant): Response {
  const encoder = new TextEncoder();
  const openedAt = app.clock.now().getTime();
  let sentAt: number | undefined;
  let stop = (): void => {};
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      stop = watchArrivals(app, {
        merchantId,
        mode,
        hear(arrivals) {
          const now = app.clock.now().getTime();
          const send = (text: string): void => {
            sentAt = now;
            controller.enqueue(encoder.encode(`${text}\n\n`));
          };
          if (sentAt === undefined) send("event: ready\ndata:");
          else if (now - sentAt >= KEEP_ALIVE) send(":");
          if (arrivals.length > 0) send(`data: ${JSON.stringify(arrivals)}`);
          if (now - openedAt < LIFE) return;
          stop();
          controller.close();
        },
      });
    },
    cancel: () => stop(),
  });
  return new Response(body, {
    // The last two keep a compressor and nginx from holding events back.
    headers: {
      "Content-Type": "text/event-stream",
      "Cache-Control": "no-store, no-transform",
      "X-Accel-Buffering": "no",
    },
  });
}
