export interface Tally<Kind extends string> {
  counts: Record<Kind, number>;
  add(kind: Kind): void;
}

/** Every kind starts at 0, so that one that never happened shows in the figures. */
export function tallyOf<Kind extends string>(kinds: readonly Kind[]): Tally<Kind> {
  const counts = Object.fromEntries(kinds.map((kind) => [kind, 0])) as Record<Kind, number>;
  return { counts, add: (kind) => void counts[kind]++ };
}
