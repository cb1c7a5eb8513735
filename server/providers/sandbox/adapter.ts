import { z } from "zod";
import { invalid } from "@/lib/errors";
import { paisa } from "@/lib/money";
import { jsonPost } from "@/server/providers/http";
import { paisaField, parseJsonObject, textField } from "@/server/providers/json";
import { type Provider, ProviderUnreachable, type Reply, type Verdict } from "@/server/providers/provider";
import { sandboxSimulator } from "./simulator/routes";

function read({ status, body }: Reply): Record<string, unknown> {
  const json = parseJsonObject(body);
  if (!json || status >= 500) throw new ProviderUnreachable(`HTTP ${status}: ${body}`);
  return json;
}

function verdictOf(json: Record<string, unknown>): Verdict {
  const amount = paisaField(json, "amount") ?? paisa(0);
  const paid = { outcome: "paid", amount, reference: textField(json, "reference") } as const;
  switch (json.status) {
    case "CAPTURED":
      return paid;
    case "PARTLY_RETURNED":
      return { ...paid, refunded: "partial" };
    case "RETURNED":
      return { ...paid, refunded: "full" };
    case "OPEN":
    case "CHALLENGE":
    case "PROCESSING":
      return { outcome: "pending" };
    case "REVIEW":
      return { outcome: "held" };
    case "FAILED":
      return { outcome: "failed", code: textField(json, "failure_code") ?? "DECLINED" };
    case "NOT_FOUND":
      return { outcome: "not_found" };
    default:
      return { outcome: "unknown" };
  }
}

/** A test wallet and a test card. It exists only as a simulator, so it has no credentials and no live mode. */
export const sandbox: Provider<{ base_url: string }> = {
  name: "sandbox",
  label: "Sandbox",
  color: "#475569",
  urls: {},
  credentialFields: z.object({}),
  readCredentials() {
    throw invalid("provider", "provider sandbox takes no credentials.");
  },
  accountOf: () => "sandbox",
  publicTestField: () => null,
  simulator: sandboxSimulator,
  reportsReversals: true,

  async begin({ credentials, call }, { attemptId, amounts, successUrl, failureUrl }) {
    const session = { id: attemptId, amount: amounts.total, success_url: successUrl, failure_url: failureUrl };
    const reply = await call(`${credentials.base_url}/sessions`, jsonPost(JSON.stringify(session)));
    const url = textField(read(reply), "url");
    if (!url) throw new ProviderUnreachable(reply.body);
    return { nextAction: { type: "redirect", url } };
  },

  readReturn: () => ({ authentic: true, says: "nothing", word: null, detail: "" }),

  async check({ credentials, call }, attempt) {
    const reply = await call(`${credentials.base_url}/sessions/${attempt.id}`);
    const json = read(reply);
    return { ...verdictOf(json), word: textField(json, "status"), detail: reply.body };
  },

  refunds: {
    partial: true,
    async send({ credentials, call }, { id, amount, paymentReference }) {
      const body = JSON.stringify({ id, amount, reference: paymentReference });
      const reply = await call(`${credentials.base_url}/refunds`, jsonPost(body));
      return { outcome: read(reply).status === "REFUNDED" ? "refunded" : "refused", detail: reply.body };
    },
  },
};
