// How the launcher keeps a process small.

/**
 * V8 sizes its heap by the machine, and on a large one lets hundreds of megabytes of garbage gather. Its baseline
 * compiler keeps machine code for functions that seldom run. An operator who sizes the heap gets none of these.
 */
export const SMALL_HEAP = /semi[-_]space/.test(process.env.NODE_OPTIONS ?? "")
  ? []
  : ["--max-semi-space-size=4", "--heap-growing-percent=15", "--no-sparkplug"];
/** glibc would keep freed memory for each thread. */
export const FEW_ARENAS = { MALLOC_ARENA_MAX: process.env.MALLOC_ARENA_MAX ?? "2" };
