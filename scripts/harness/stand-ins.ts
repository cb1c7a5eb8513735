import { getRequestListener, type Http2Bindings, type HttpBindings } from "@hono/node-server";
import type { Provider } from "@/server/providers/provider";
import type { SimulatorStore } from "@/server/providers/simulator";
import { serveOnLoopback } from "./loopback";
import type { Environment } from "./project";

/** A provider's simulator in the place of its live servers, with its books in the harness's memory. */
export interface StandIn {
  provider: Provider;
  url: string;
  /** The settings that point both the live and the test addresses here. */
  env: Environment;
  store: SimulatorStore;
  /** How far its clock runs ahead of the real one. */
  aheadMs: number;
  /** While set, it answers in the simulator's place. `answer` gives the true answer, and `hangUp` cuts the line. */
  interfere: ((request: Request, answer: () => Promise<Response>, hangUp: () => void) => Promise<Response>) | null;
}

function memoryStore(): SimulatorStore {
  const records = new Map<string, unknown>();
  return {
    get: async <T>(key: string) => structuredClone(records.get(key)) as T | undefined,
    list: async <T>(prefix: string) =>
      [...records].flatMap(([key, value]) => (key.startsWith(prefix) ? [structuredClone(value) as T] : [])),
    put: async (key, value) => void records.set(key, structuredClone(value)),
    async add(key, value) {
      if (records.has(key)) return false;
      records.set(key, structuredClone(value));
      return true;
    },
  };
}

export async function startStandIn(resources: AsyncDisposableStack, provider: Provider): Promise<StandIn> {
  const store = memoryStore();
  const now = (): Date => new Date(Date.now() + standIn.aheadMs);
  const handle = (request: Request, { incoming }: HttpBindings | Http2Bindings): Promise<Response> => {
    const host = { store, now, baseUrl: url, hang: async () => {}, registeredReturnUrl: "" };
    const answer = async (): Promise<Response> => provider.simulator.fetch(request, host);
    return standIn.interfere ? standIn.interfere(request, answer, () => incoming.socket.destroy()) : answer();
  };
  const url = await serveOnLoopback(resources, getRequestListener(handle, { overrideGlobalObjects: false }));
  const env = Object.fromEntries(
    Object.values(provider.urls).flatMap(({ variable, simulatorPath }) =>
      ["BHUKTANI_", "BHUKTANI_TEST_"].map((prefix) => [prefix + variable, url + simulatorPath]),
    ),
  );
  const standIn: StandIn = { provider, url, env, store, aheadMs: 0, interfere: null };
  return standIn;
}
