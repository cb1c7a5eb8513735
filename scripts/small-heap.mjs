// How the launcher keeps a process small. An operator who sizes the heap gets none of it.
const isSized = /semi[-_]space/.test(process.env.NODE_OPTIONS ?? "");

/**
 * V8 sizes its heap by the machine, and on a large one lets hundreds of megabytes of garbage gather. Its baseline
 * compiler keeps machine code for functions that seldom run.
 */
export const SMALL_HEAP = isSized
  ? []
  : ["--max-semi-space-size=2", "--heap-growing-percent=10", "--memory-saver-mode", "--no-sparkplug"];

/**
 * glibc would keep freed memory for each thread, and after the first large block stop giving such blocks back.
 * @type {Record<string, string>}
 */
export const SMALL_MALLOC = isSized
  ? {}
  : {
      MALLOC_ARENA_MAX: process.env.MALLOC_ARENA_MAX ?? "2",
      MALLOC_MMAP_THRESHOLD_: process.env.MALLOC_MMAP_THRESHOLD_ ?? "32768",
    };
