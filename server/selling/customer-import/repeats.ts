import type { Fault } from "@/lib/customer-list";
import type { ReadRow } from "./row";

/** By row, a fault for each reference that an earlier row has. Roll numbers start again in each class. */
export function repeatedReferences(rows: ReadRow[]): Map<number, Fault> {
  const customers = rows.map(({ customer }) => customer).filter(({ reference }) => reference !== null);
  const faults = new Map<number, Fault>();
  for (const sharing of Map.groupBy(customers, ({ reference }) => reference).values()) {
    const firstOfGroup = new Map<string | null, number>();
    for (const { row, group } of sharing) {
      const [first = row] = firstOfGroup.values();
      const inGroup = firstOfGroup.get(group);
      if (inGroup !== undefined) {
        faults.set(row, { field: "reference", complaint: `is the same as in row ${inGroup}` });
        continue;
      }
      firstOfGroup.set(group, row);
      if (first === row) continue;
      const complaint = `is the same as in row ${first}, which is in another group. Put the group before each number`;
      faults.set(row, { field: "reference", complaint, mendedBy: "group_in_reference" });
    }
  }
  return faults;
}
