function nest(entries: [string, unknown][], depth: number): Record<string, unknown> {
  const groups = Map.groupBy(entries, ([name]) => (depth > 0 ? (name.split(".", 1)[0] ?? name) : name));
  return Object.fromEntries(
    [...groups].map(([key, group]) => {
      const whole = group.find(([name]) => name === key);
      const inner = group.map(([name, value]): [string, unknown] => [name.slice(key.length + 1), value]);
      return [key, whole ? whole[1] : nest(inner, depth - 1)];
    }),
  );
}

/** A form's fields as objects: `variants.2.name` becomes `{ variants: { 2: { name } } }`. */
export function nestFields(fields: unknown): Record<string, unknown> {
  return nest(Object.entries(fields ?? {}), 2);
}
