import { stringify } from "csv-stringify/sync";
import type { Tenant } from "@/server/platform/tenant";
import type { Provider } from "@/server/providers/provider";
import { simulatorHost } from "@/server/providers/simulator-host";
import { asText } from "@/server/reports/export/cells";

/** What a merchant's copy of a simulator says that it took, as CSV. */
export async function simulatedStatement(tenant: Tenant, { name, simulator }: Provider): Promise<string> {
  const rows = await simulator.statement(simulatorHost(tenant, name));
  const cells = rows.map((row) => row.map((cell) => (/^\d+\.\d+$/.test(cell) ? cell : asText(cell))));
  return stringify(cells, { record_delimiter: "windows", quoted: true, bom: true });
}
