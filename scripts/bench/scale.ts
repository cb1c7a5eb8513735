// A merchant with a long history: reading it, and exporting it.
import { progress } from "@/scripts/harness/command";
import { type Dashboard, openDashboard } from "./dashboard";
import { measureExport } from "./export";
import { compareReads } from "./reads";
import { rounded } from "./statistics";
import type { Run, Trial } from "./trial";

async function reading(run: Run, large: Dashboard): Promise<object> {
  // On a Postgres of its own, or its tables and indexes would be as large as the other's.
  const small = await openDashboard(run, run.size.fewPayments);
  const servers = [await large.serve(), await small.serve()];
  progress("Reading the dashboard");
  const reads = await compareReads(large, small, run.size.samples / 2);
  for (const server of servers) await server.kill();
  return {
    scale_1m_vs_10k: Math.max(...reads.map(({ ratio }) => ratio)),
    scale: Object.fromEntries(reads.map(({ name, ...times }) => [name, times])),
  };
}

async function exporting({ size }: Run, large: Dashboard): Promise<object> {
  progress("Exporting");
  const [tenth, all] = [await measureExport(large, size.payments / 10), await measureExport(large, size.payments)];
  return { export_memory: rounded(all.peak_mb / tenth.peak_mb), export: { all, tenth } };
}

export const scale: Trial = {
  targets: { scale_1m_vs_10k: { atMost: 2 }, export_memory: { atMost: 1.3 } },
  async measure(run) {
    progress(`Seeding ${run.size.payments} payments`);
    const large = await openDashboard(run, run.size.payments);
    return {
      upgrade_seconds: rounded(large.upgradeSeconds),
      ...(run.wants("scale_1m_vs_10k") && (await reading(run, large))),
      ...(run.wants("export_memory") && (await exporting(run, large))),
    };
  },
};
