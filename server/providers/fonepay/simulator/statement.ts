import type { SimulatorHost } from "@/server/providers/simulator";
import type { Booked } from "@/server/providers/simulator-script";
import { listTakings, plainStatement } from "@/server/providers/simulator-statement";

/** The two QR simulators book in the same words. */
export async function statement(host: SimulatorHost): Promise<string[][]> {
  const takings = await listTakings<Booked & { prn: string; traceId: number }>(
    host,
    ({ traceId, prn, status, paisa }) => {
      const taken = { success: paisa, underpaid: paisa - 100 }[status];
      return taken ? [{ reference: String(traceId), order: prn, paisa: taken }] : [];
    },
  );
  return plainStatement(takings);
}
