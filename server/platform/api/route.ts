import { z } from "zod";
import type { AppError } from "@/lib/errors";
import type { ApiScope } from "@/lib/schemas/key";
import type { SingleStatement } from "@/server/platform/db/single-statement";
import type { Tenant } from "@/server/platform/tenant";

export type Method = "GET" | "POST" | "PATCH" | "DELETE";

/** An API route, declared once. Routing, validation and the documentation all follow from it. */
export interface ApiRoute<Input = unknown, Output = unknown> {
  /** Below `/api/v1`, with `{id}` for the object's id. */
  route: `${Method} /${string}`;
  summary: string;
  scope: ApiScope;
  /** The query of a GET, and the JSON body of anything else. */
  input: z.ZodType<Input>;
  output: z.ZodType<Output>;
  status?: 201;
  /** The handler uses the network, or many transactions, so it cannot share one with its idempotency key. */
  callsOut?: true;
  /** Set on a route that exists in test mode alone: the refusal that a live key gets. */
  inLive?(): AppError;
  /** `requestKey` is the same for every repeat of a request that has an idempotency key. */
  handle(request: { tenant: Tenant; id: string; input: Input; requestKey?: string }): Promise<NoInfer<Output>>;
  /** The handler's work as one statement, which can then carry the idempotency key too. */
  asSingleStatement?(tenant: Tenant, input: Input): Promise<SingleStatement<NoInfer<Output>>>;
}

export const noInput = z.strictObject({});

/** Ties a handler's types to its schemas. */
export function defineRoute<Input, Output>(declaration: ApiRoute<Input, Output>): ApiRoute {
  return declaration;
}
