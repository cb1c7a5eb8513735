import type { ProviderEnvironment } from "@/server/platform/db/generated";
import { describeNetworkError } from "@/server/platform/http/network-error";
import { readStart } from "@/server/platform/http/read-start";
import type { Tenant } from "@/server/platform/tenant";
import { type Connection, type Credentials, type Provider, ProviderUnreachable } from "./provider";
import { simulatorHost } from "./simulator-host";

const MAX_REPLY_BYTES = 64 * 1024;

function urlsOf(tenant: Tenant, provider: Provider, environment: ProviderEnvironment): Record<string, string> {
  if (environment !== "simulator") return tenant.app.settings.providerUrls[provider.name]?.[environment] ?? {};
  const { baseUrl } = simulatorHost(tenant, provider.name);
  return Object.fromEntries(
    Object.entries(provider.urls).map(([name, address]) => [name, baseUrl + address.simulatorPath]),
  );
}

export function connect(
  tenant: Tenant,
  provider: Provider,
  environment: ProviderEnvironment,
  credentials: Credentials,
): Connection {
  const { settings, timeouts, tracing } = tenant.app;
  return {
    credentials,
    urls: urlsOf(tenant, provider, environment),
    isLive: environment === "live",
    now: () => tenant.app.clock.now(),
    async call(url, init) {
      if (tenant.db.isTransaction) throw new Error("A provider must not be called inside a transaction.");
      const target = environment === "simulator" ? url.replace(settings.url, settings.internalUrl) : url;
      return tracing.span({ name: `provider ${provider.name}`, kind: "client" }, async (span) => {
        try {
          // The host alone, because a provider's query can hold a signature.
          span.note({
            provider: provider.name,
            environment,
            "http.request.method": init?.method ?? "GET",
            "server.address": new URL(target).hostname,
          });
          const response = await fetch(target, {
            ...init,
            redirect: "manual",
            signal: AbortSignal.timeout(timeouts.provider),
          });
          span.note({ "http.response.status_code": response.status });
          if (response.status >= 500) span.fail();
          const { bytes } = await readStart(response.body, MAX_REPLY_BYTES);
          return {
            status: response.status,
            body: bytes.toString("utf8"),
            location: response.headers.get("location") ?? undefined,
          };
        } catch (error) {
          throw new ProviderUnreachable(describeNetworkError(error, timeouts.provider));
        }
      });
    },
  };
}
