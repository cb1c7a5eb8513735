import { z } from "zod";
import type { AppError } from "@/lib/errors";
import type { ApiScope } from "@/lib/schemas/key";
import type { Draft } from "@/server/platform/db/draft";
import type { Tenant } from "@/server/platform/tenant";

export type Method = "GET" | "POST" | "PATCH" | "DELETE";

/** An API route, declared once. Routing, validation and the documentation all follow from it. */
export interface Endpoint<Input = unknown, Output = unknown> {
  /** Below `/api/v1`, with `{id}` for the object's id. */
  route: `${Method} /${string}`;
  summary: string;
  scope: ApiScope;
  /** The query of a GET, and the JSON body of anything else. */
  input: z.ZodType<Input>;
  output: z.ZodType<Output>;
  status?: 201;
  /** The handler uses the network, so it cannot share one transaction with its idempotency key. */
  callsOut?: true;
  /** Set on a route that exists in test mode alone: the refusal that a live key gets. */
  inLive?(): AppError;
  /** `requestKey` is the same for every repeat of a request that has an idempotency key. */
  handle(request: { tenant: Tenant; id: string; input: Input; requestKey?: string }): Promise<NoInfer<Output>>;
  /** The handler's work as one statement, which can then carry the idempotency key too. */
  draft?(tenant: Tenant, input: Input): Promise<Draft<NoInfer<Output>>>;
}

export const noInput = z.strictObject({});

/** Ties a handler's types to its schemas. */
export function endpoint<Input, Output>(declaration: Endpoint<Input, Output>): Endpoint {
  return declaration;
}
