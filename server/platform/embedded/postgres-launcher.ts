import { type ChildProcess, execFileSync, type StdioOptions, spawn } from "node:child_process";
import { chmod, chown } from "node:fs/promises";
import path from "node:path";
import { findPrograms } from "./postgres-programs";

export interface Launcher {
  /** Runs a Postgres program on the cluster in `directory`. */
  spawn(program: "initdb" | "postgres", directory: string, args: string[], stdio: StdioOptions): ChildProcess;
  /** Gives a file or folder to the user that Postgres runs as. */
  own(target: string): Promise<void>;
}

/**
 * Postgres refuses to run as root, so root runs it as `nobody`. That user may be unable to walk down to the data
 * folder, but a process that was started inside it reaches it as /proc/self/cwd, with no permission loosened.
 */
export async function createLauncher(): Promise<Launcher> {
  const idOfNobody = (flag: string): number => Number(execFileSync("id", [flag, "nobody"]));
  const user = process.getuid?.() === 0 ? { uid: idOfNobody("-u"), gid: idOfNobody("-g") } : null;
  const { PATH, SystemRoot, MALLOC_MMAP_THRESHOLD_ } = process.env;
  const env = { PATH, SystemRoot, MALLOC_MMAP_THRESHOLD_, LC_ALL: "C", NODE_ENV: "production" } as const;
  const programs = await findPrograms({ ...user, env });

  return {
    spawn(program, directory, args, stdio) {
      const reachable = user && process.platform === "linux" ? "/proc/self/cwd" : directory;
      return spawn(path.join(programs, program), args, {
        ...user,
        cwd: directory,
        stdio,
        env: { ...env, PGDATA: reachable },
        // Its own process group: Ctrl-C must reach Postgres last, after the work in hand has finished.
        detached: true,
      });
    },
    async own(target) {
      await chmod(target, 0o700);
      if (user) await chown(target, user.uid, user.gid);
    },
  };
}
