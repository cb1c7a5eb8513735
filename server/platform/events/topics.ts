// How a lower wing is heard by a higher one that it may not import. `runtime/subscribers.ts` lists who listens.
import type { Tenant } from "@/server/platform/tenant";

type Handler<Message, Reply> = (tx: Tenant, message: Message) => Promise<Reply>;

export interface Subscriber {
  topic: string;
  handle: Handler<never, unknown>;
}

export interface Topic<Message, Reply> {
  subscribe(handle: Handler<Message, Reply>): Subscriber;
  /** Runs each subscriber in turn, inside the publisher's transaction. One that throws undoes the whole change. */
  publish(tx: Tenant, message: Message): Promise<Reply[]>;
}

/** Topics are matched by name, because Next bundles its own copy of the module that defines one. */
export function defineTopic<Message, Reply = void>(name: string): Topic<Message, Reply> {
  return {
    subscribe: (handle) => ({ topic: name, handle }),
    async publish(tx, message) {
      if (!tx.db.isTransaction) throw new Error(`${name} must be published inside a transaction.`);
      const replies: Reply[] = [];
      for (const { topic, handle } of tx.app.subscribers)
        if (topic === name) replies.push(await (handle as Handler<Message, Reply>)(tx, message));
      return replies;
    },
  };
}
