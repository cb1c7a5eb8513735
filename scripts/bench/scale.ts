// A merchant with a long history: reading it, exporting it, and matching a statement.
import { progress } from "@/scripts/harness/command";
import { type Dashboard, openDashboard } from "./dashboard";
import { FORMATS, measureExport } from "./export";
import { compareReads } from "./reads";
import { measureReconciling } from "./reconcile";
import { rounded } from "./statistics";
import type { Run, Trial } from "./trial";

async function reading(run: Run, large: Dashboard): Promise<object> {
  // On a Postgres of its own, or its tables and indexes would be as large as the other's.
  const small = await openDashboard(run, run.size.fewPayments);
  const servers = [await large.serve(), await small.serve()];
  progress("Reading the dashboard");
  const reads = await compareReads(large, small, run.size.reads);
  for (const server of servers) await server.kill();
  progress(JSON.stringify(reads));
  return {
    scale_1m_vs_10k: Math.max(...reads.map(({ ratio }) => ratio)),
    scale: Object.fromEntries(reads.map(({ name, ...times }) => [name, times])),
  };
}

async function exporting({ size }: Run, large: Dashboard): Promise<object> {
  progress("Exporting");
  const formats: Record<string, object> = {};
  const ratios: number[] = [];
  for (const [name, format] of Object.entries(FORMATS)) {
    const tenth = await measureExport(large, format, size.payments / 10);
    const all = await measureExport(large, format, size.payments);
    ratios.push(rounded(all.peak_mb / tenth.peak_mb));
    formats[name] = { ratio: ratios.at(-1), all, tenth };
  }
  return { export_memory: Math.max(...ratios), export: formats };
}

export const scale: Trial = {
  targets: { scale_1m_vs_10k: { atMost: 2 }, reconcile_100k_vs_10k: { atMost: 1.3 }, export_memory: { atMost: 1.3 } },
  async measure(run) {
    progress(`Seeding ${run.size.payments} payments`);
    const large = await openDashboard(run, run.size.payments);
    return {
      upgrade_seconds: rounded(large.upgradeSeconds),
      ...(run.wants("scale_1m_vs_10k") && (await reading(run, large))),
      ...(run.wants("reconcile_100k_vs_10k") && (await measureReconciling(large, run.size.payments / 10))),
      ...(run.wants("export_memory") && (await exporting(run, large))),
    };
  },
};
