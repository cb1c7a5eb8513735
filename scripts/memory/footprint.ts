// How much memory a process and all that it started hold, from Linux's /proc.
import { readdirSync, readFileSync } from "node:fs";

export interface Footprint {
  total_mb: number;
  /** Each program's own memory, and the code and files that they have mapped. */
  parts_mb: Record<string, number>;
}

function readProc(pid: number | string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    // It has just ended.
    return "";
  }
}

function familyOf(root: number): number[] {
  const parents = readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name))
    .map((name) => ({ pid: Number(name), parent: Number(/\) \S (\d+) /.exec(readProc(name, "stat"))?.[1]) }));
  const below = (pid: number): number[] => [
    pid,
    ...parents.filter(({ parent }) => parent === pid).flatMap((child) => below(child.pid)),
  ];
  return below(root);
}

function bytes(text: string, field: string): number {
  return Number(new RegExp(`^${field}: +(\\d+) kB`, "m").exec(text)?.[1] ?? 0) * 1024;
}

/** The resident part of each file that a process has mapped, less the pages that it has changed, which are its own. */
function mappedFiles(smaps: string): Map<string, number> {
  const files = new Map<string, number>();
  for (const mapping of smaps.split(/^(?=[0-9a-f]+-[0-9a-f]+ )/m)) {
    const [, permissions = "", file] = /^\S+ (\S+) \S+ \S+ \d+ +(\/.*)/.exec(mapping) ?? [];
    if (!file || permissions.endsWith("s")) continue;
    files.set(file, (files.get(file) ?? 0) + bytes(mapping, "Rss") - bytes(mapping, "Anonymous"));
  }
  return files;
}

/**
 * Resident memory, with what the processes share counted once. That is their proportional set size, but for mapped
 * files, which count in full: any other Node on the machine would otherwise take on a share of ours.
 */
export function measureFootprint(root: number): Footprint {
  const parts = new Map<string, number>();
  const files = new Map<string, number>();
  for (const pid of familyOf(root)) {
    const [program = ""] = readProc(pid, "cmdline").split(/[\0 :]/);
    const name = program.replace(/.*\//, "");
    const rollup = readProc(pid, "smaps_rollup");
    if (name) parts.set(name, (parts.get(name) ?? 0) + bytes(rollup, "Pss_Anon") + bytes(rollup, "Pss_Shmem"));
    for (const [file, size] of mappedFiles(readProc(pid, "smaps")))
      files.set(file, Math.max(size, files.get(file) ?? 0));
  }
  const sum = (sizes: Map<string, number>): number => [...sizes.values()].reduce((a, b) => a + b, 0);
  parts.set("mapped_files", sum(files));
  const megabytes = (size: number): number => Math.round(size / 1e6);
  return {
    total_mb: megabytes(sum(parts)),
    parts_mb: Object.fromEntries([...parts].map(([name, size]) => [name, megabytes(size)])),
  };
}
