import { IncomingMessage } from "node:http";

export const MAX_BODY_BYTES = 64 * 1024;
/** A browser reads no answer until it has sent everything. So this much of a refused body is read, and thrown away. */
const MAX_DISCARDED_BYTES = 32 * 1024 * 1024;

export interface BodyLimits {
  maxBytes: number;
  /** For each 64 KiB, so that a slow line can upload a file and a trickle cannot hold a connection. */
  timeoutMs: number;
  /** Asked before each part beyond the first 64 KiB is kept. */
  mayHold(bytes: number): boolean;
}

export interface Received {
  /** All of it, or with a refusal its start. */
  chunks: Buffer[];
  refusal?: "too_large" | "stalled" | "busy";
}

export function hasBody({ headers }: IncomingMessage): boolean {
  return headers["transfer-encoding"] !== undefined || Number(headers["content-length"]) > 0;
}

/** Lets go of what is left of a refused request, and of its connection if that is endless or slow. */
export function discardBody(request: IncomingMessage, timeoutMs: number): void {
  if (request.readableEnded || request.destroyed || !hasBody(request)) return;
  const { socket } = request;
  const timer = setTimeout(() => socket.destroy(), timeoutMs).unref();
  let discarded = 0;
  request.once("end", () => clearTimeout(timer));
  request.on("data", ({ length }: Buffer) => {
    discarded += length;
    if (discarded > MAX_DISCARDED_BYTES) socket.destroy();
  });
}

/** Reads a body, and stops at the first byte past a limit. Null if the client went away. */
export function receiveBody(request: IncomingMessage, limits: BodyLimits): Promise<Received | null> {
  const chunks: Buffer[] = [];
  if (Number(request.headers["content-length"]) > limits.maxBytes)
    return Promise.resolve({ chunks, refusal: "too_large" });
  const { promise, resolve } = Promise.withResolvers<Received | null>();
  const timer = setTimeout(() => finish({ chunks, refusal: "stalled" }), limits.timeoutMs);
  const onEnd = (): void => finish({ chunks });
  const onClose = (): void => finish(null);
  let length = 0;
  let lengthAtRefresh = 0;

  function onData(chunk: Buffer): void {
    chunks.push(chunk);
    length += chunk.length;
    if (length > limits.maxBytes) finish({ chunks, refusal: "too_large" });
    else if (length > MAX_BODY_BYTES && !limits.mayHold(chunk.length)) finish({ chunks, refusal: "busy" });
    else if (length - lengthAtRefresh > MAX_BODY_BYTES) {
      lengthAtRefresh = length;
      timer.refresh();
    }
  }
  function finish(received: Received | null): void {
    clearTimeout(timer);
    request.off("data", onData).off("end", onEnd).off("close", onClose);
    resolve(received);
  }
  request.on("data", onData).on("end", onEnd).on("close", onClose);
  return promise;
}

/** The request again, for a handler to read a body that has already been read. */
export function withBody(request: IncomingMessage, chunks: Buffer[]): IncomingMessage {
  const { method, url, headers, rawHeaders, httpVersion, httpVersionMajor, httpVersionMinor } = request;
  const copy = Object.assign(new IncomingMessage(request.socket), {
    ...{ method, url, headers, rawHeaders, httpVersion, httpVersionMajor, httpVersionMinor },
    complete: true,
    // A handler that stops reading must not close the connection before its answer is sent.
    _destroy: (_: Error | null, done: () => void) => done(),
  });
  for (const chunk of [...chunks, null]) copy.push(chunk);
  return copy;
}
