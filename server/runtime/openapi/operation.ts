import { z } from "zod";
import type { ZodObjectInput, ZodOpenApiOperationObject } from "zod-openapi";
import { ERROR_STATUS } from "@/lib/errors";
import { type ApiRoute, noInput } from "@/server/platform/api/route";
import { ANSWER_HEADERS, IDEMPOTENCY_HEADER, POST_ANSWER_HEADERS } from "./conventions";
import { operationId, splitRoute, tagOf } from "./names";

const ID_IN_PATH = z.object({ id: z.string() });

function errorStatuses({ route, callsOut }: ApiRoute): number[] {
  const isRead = route.startsWith("GET");
  return [400, 401, 403, 404, 429, 500, 503, ...(isRead ? [] : [408, 409, 413]), ...(callsOut ? [502, 504] : [])];
}

function testModeOnly({ inLive }: ApiRoute): Partial<ZodOpenApiOperationObject> {
  if (!inLive) return {};
  const { code } = inLive();
  return { "x-test-mode-only": true, description: `A live key gets ${ERROR_STATUS[code]} \`${code}\`.` };
}

export function describeRoute(apiRoute: ApiRoute): ZodOpenApiOperationObject {
  const { route, summary, scope, input, output, status = 200 } = apiRoute;
  const { method, path } = splitRoute(route);
  const takesInput = input !== noInput;
  return {
    operationId: operationId(route),
    tags: [tagOf(route)],
    summary,
    ...testModeOnly(apiRoute),
    security: [
      { apiKey: [scope] },
      { oauth: [scope] },
      { apiKey: [scope], signature: [] },
      { oauth: [scope], signature: [] },
    ],
    requestParams: {
      ...(path.includes("{id}") && { path: ID_IN_PATH }),
      ...(method === "GET" && takesInput && { query: input as ZodObjectInput }),
      ...(method === "POST" && { header: IDEMPOTENCY_HEADER }),
    },
    ...(method !== "GET" &&
      takesInput && {
        requestBody: { required: !input.safeParse({}).success, content: { "application/json": { schema: input } } },
      }),
    responses: {
      [status]: {
        description: status === 201 ? "Created." : "Done.",
        headers: method === "POST" ? POST_ANSWER_HEADERS : ANSWER_HEADERS,
        content: { "application/json": { schema: output } },
      },
      ...Object.fromEntries(
        errorStatuses(apiRoute).map((code) => [code, { $ref: `#/components/responses/Error${code}` }]),
      ),
    },
  };
}
