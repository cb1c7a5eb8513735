import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import { AppError } from "@/lib/errors";
import { listCredentials } from "@/server/accounts/credentials/queries";
import { startAttempt } from "@/server/money/payments/start-attempt";
import type { App } from "@/server/platform/app";
import { COMMAND_LINE, loadTenant, type Tenant } from "@/server/platform/tenant";
import { serveSimulator } from "@/server/providers/simulator-host";

/** A merchant's test mode, on a clock that samples can set back. */
export interface Stage {
  tenant: Tenant;
  /** What the time really is. */
  now: Date;
  setClock(time: Date): void;
  /** Posts a form to a simulator, and answers where that sends the browser. */
  post(url: string, fields: Record<string, string>): Promise<string>;
}

export async function onStage<T>(realApp: App, merchantId: string, play: (stage: Stage) => Promise<T>): Promise<T> {
  const scope = { merchantId, mode: "test" } as const;
  const real = await loadTenant(realApp, scope);
  if (!realApp.settings.modes.includes("test"))
    throw new AppError("invalid_request", "This installation does not serve test mode.");
  const [saved] = await listCredentials(real);
  if (saved) {
    throw new AppError(
      "invalid_request",
      `Test mode uses ${saved.provider}'s own test server. Under Providers, choose "Use the simulator" first.`,
    );
  }
  let time = 0;
  const app: App = { ...realApp, clock: { now: () => new Date(time - real.clockOffsetMs) } };
  // The simulators must keep the same clock, so they get a server of their own.
  await using simulators = serve({
    hostname: "127.0.0.1",
    port: 0,
    overrideGlobalObjects: false,
    fetch: (request) => serveSimulator(app, request),
  });
  await once(simulators, "listening");
  app.settings = { ...app.settings, internalUrl: `http://127.0.0.1:${(simulators.address() as AddressInfo).port}` };
  return await play({
    tenant: await loadTenant(app, scope, COMMAND_LINE),
    now: real.now(),
    setClock(to) {
      time = to.getTime();
    },
    async post(url, fields) {
      const request = new Request(url, { method: "POST", body: new URLSearchParams(fields) });
      return (await serveSimulator(app, request)).headers.get("location") ?? "";
    },
  });
}

/** Starts an attempt, and answers its id and the provider's page. */
export async function goToProvider(
  { tenant, post }: Stage,
  paymentId: string,
  provider: string,
): Promise<{ attemptId: string; page: string }> {
  const { id: attemptId, next_action } = await startAttempt(tenant, paymentId, provider);
  if (next_action.type === "qr") throw new Error("The sample shoppers scan no codes.");
  const page = next_action.type === "redirect" ? next_action.url : await post(next_action.url, next_action.fields);
  return { attemptId, page };
}
