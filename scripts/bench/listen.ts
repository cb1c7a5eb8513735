import { EventEmitter, once } from "node:events";
import { type Arrival, startReceiver } from "@/scripts/harness/receiver";
import type { Run } from "./trial";

interface Listener {
  url: string;
  next(): Promise<Arrival>;
  /** The next post, which must say that this payment has succeeded. */
  success(paymentId: string): Promise<Arrival>;
}

/** A webhook receiver that accepts everything. */
export async function listen({ resources }: Run): Promise<Listener> {
  const arrivals = new EventEmitter<{ arrival: [Arrival] }>();
  const url = await startReceiver(resources, (arrival, response) => {
    response.end();
    arrivals.emit("arrival", arrival);
  });
  const next = async (): Promise<Arrival> => (await once(arrivals, "arrival"))[0];
  async function success(paymentId: string): Promise<Arrival> {
    const arrival = await next();
    if (arrival.body.includes('"payment.succeeded"') && arrival.body.includes(paymentId)) return arrival;
    throw new Error(`Another event came: ${arrival.body}`);
  }
  return { url, next, success };
}
