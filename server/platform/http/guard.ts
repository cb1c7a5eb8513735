// Every request passes here first, so that the limits on size and time hold on every route, also on one added later.
import type { IncomingMessage, ServerResponse } from "node:http";
import { LIST_LIMITS } from "@/lib/customer-list";
import { MAX_UPLOAD_BYTES } from "@/lib/form-state";
import { MAX_PACKED_BYTES } from "@/lib/statement-upload";
import { discardBody, hasBody, MAX_BODY_BYTES, type Received, receiveBody, withBody } from "./receive-body";
import { type Refusal, refusalAnswer } from "./refusal";
import { admitOrigin, isFormPost, pathOf, refusalOfHead } from "./request-head";
import { refuseIfFormUnread } from "./unread-form";

export type Handler = (request: IncomingMessage, response: ServerResponse) => unknown;

/** The pages whose forms carry a file, and how large it may be. */
const TAKES_FILES: [RegExp, number][] = [
  [/^\/dashboard\/[\w-]+\/\w+\/(?:settings|providers|links\/new|links\/[\w-]+\/edit)\/?$/, MAX_UPLOAD_BYTES],
  [/^\/dashboard\/[\w-]+\/\w+\/customers\/import\/?$/, LIST_LIMITS.maxBytes],
  [/^\/dashboard\/[\w-]+\/\w+\/statements\/new\/?$/, MAX_PACKED_BYTES],
];
/** For all uploads in hand together. Next copies each several times, and anyone can send one. */
const MAX_HELD_BYTES = 3 * MAX_UPLOAD_BYTES;
/** These refuse a large body themselves: in their own error format, and in the merchant's request log. */
const WORDS_ITS_REFUSAL = /^\/(?:api\/v1\/(?!openapi\.json)|oauth\/token$)/;

/** Hands `handle` only requests that are well formed, with a body that has arrived whole and is within its limit. */
export function guardRequests(
  { url, bodyTimeoutMs }: { url: string; bodyTimeoutMs: number },
  handle: Handler,
): Handler {
  let heldBytes = 0;

  function refuse(request: IncomingMessage, response: ServerResponse, refusal: Refusal): void {
    const { status, headers, body } = refusalAnswer(request, refusal);
    discardBody(request, bodyTimeoutMs);
    response.writeHead(status, headers).end(body);
  }

  function receive(request: IncomingMessage, response: ServerResponse, fileBytes: number): Promise<Received | null> {
    let ownBytes = 0;
    response.once("close", () => {
      heldBytes -= ownBytes;
    });
    return receiveBody(request, {
      maxBytes: MAX_BODY_BYTES + fileBytes,
      timeoutMs: bodyTimeoutMs,
      mayHold(bytes) {
        ownBytes += bytes;
        heldBytes += bytes;
        return heldBytes <= MAX_HELD_BYTES;
      },
    });
  }

  return async (request, response) => {
    // A client that takes us for a proxy names the whole URL.
    request.url = request.url?.replace(/^https?:\/\/[^/?]*\/?/i, "/");
    const path = pathOf(request);
    if (path === null) return refuse(request, response, "bad_url");
    const isForm = isFormPost(request, path);
    const refusal = refusalOfHead(request, path) ?? (isForm && !admitOrigin(request, url) ? "foreign_form" : undefined);
    if (refusal) return refuse(request, response, refusal);
    if (isForm) refuseIfFormUnread(request, response);
    if (!hasBody(request)) return handle(request, response);

    const [, fileBytes = 0] = TAKES_FILES.find(([page]) => isForm && page.test(path)) ?? [];
    const received = await receive(request, response, fileBytes);
    if (!received) return;
    if (
      received.refusal === "too_large" &&
      WORDS_ITS_REFUSAL.test(path) &&
      /^P(OST|ATCH)$/.test(request.method ?? "")
    ) {
      discardBody(request, bodyTimeoutMs);
    } else if (received.refusal) return refuse(request, response, received.refusal);
    return handle(withBody(request, received.chunks), response);
  };
}
