/** By nearest rank, so that it is always a value that was measured. */
export function percentile(values: number[], percent: number): number {
  const value = values.toSorted((a, b) => a - b)[Math.ceil((percent / 100) * values.length) - 1];
  if (value === undefined) throw new Error("Nothing was measured.");
  return value;
}

export function median(values: number[]): number {
  return percentile(values, 50);
}

export function rounded(value: number, decimals = 2): number {
  return Number(value.toFixed(decimals));
}
