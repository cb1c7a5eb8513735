const CAUSES: Record<string, string> = {
  ECONNREFUSED: "The connection was refused.",
  ECONNRESET: "The connection was closed before an answer came.",
  UND_ERR_SOCKET: "The connection was closed before an answer came.",
  UND_ERR_CONNECT_TIMEOUT: "Timed out while connecting.",
  ENOTFOUND: "The host name does not exist.",
  EAI_AGAIN: "The host name could not be looked up.",
};

/** Why an outgoing call brought no answer, in words for a log that merchants read. */
export function describeNetworkError(error: unknown, timeoutMs: number): string {
  if (!(error instanceof Error)) return String(error);
  if (error.name === "TimeoutError") return `Timed out after ${timeoutMs / 1000} s.`;
  if (error.cause instanceof Error) return describeNetworkError(error.cause, timeoutMs);
  return ("code" in error && CAUSES[String(error.code)]) || error.message;
}
