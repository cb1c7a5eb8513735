// Which stored customer a row of an imported list is, if any.
import type { ListedCustomer, RowProblem } from "@/lib/customer-import";
import type { CustomerRow } from "@/server/selling/billing/state/rows";

const fold = (text: string | null): string => text?.toLowerCase() ?? "";
const wordsOf = (name: string): string[] => fold(name).split(" ");

type Person = Pick<ListedCustomer, "name" | "phone" | "group">;
const keyOf = ({ name, phone, group }: Person): string => JSON.stringify([fold(name), phone, fold(group)]);

/** A roll number is given out again each year, and must not hand one child another's debts. */
function isSamePerson(listed: ListedCustomer, stored: CustomerRow): boolean {
  const [own, other] = [wordsOf(listed.name), wordsOf(stored.name)];
  const sharesPhone = listed.phone !== null && listed.phone === stored.phone;
  // With the same phone it may be a sibling, or the name spelt better. A better spelling begins the same.
  if (sharesPhone) return own[0]?.slice(0, 3) === other[0]?.slice(0, 3);
  const [shorter = [], longer = []] = [own, other].sort((a, b) => a.length - b.length);
  return own[0] === other[0] && shorter.every((word) => longer.includes(word));
}

export interface Matches {
  /** By the row's number. */
  stored: Map<number, CustomerRow>;
  problems: RowProblem[];
}

/** By reference; else by name, phone and group; else by a name with its phone, or with nothing that disagrees. */
export function matchListed(rows: ListedCustomer[], customers: CustomerRow[]): Matches {
  const matches: Matches = { stored: new Map(), problems: [] };
  const taken = new Set<CustomerRow>();
  const byReference = new Map(customers.filter((one) => one.reference).map((one) => [fold(one.reference), one]));
  const byName = Map.groupBy(customers, ({ name }) => fold(name));
  const firstRows = new Map<string, number>();
  const refuse = ({ row }: ListedCustomer, message: string): void => void matches.problems.push({ row, message });
  const take = ({ row }: ListedCustomer, stored: CustomerRow): void => {
    matches.stored.set(row, stored);
    taken.add(stored);
  };

  let left = rows.filter((listed) => {
    const key = listed.reference ? `reference ${fold(listed.reference)}` : keyOf(listed);
    const [first, stored] = [firstRows.get(key), byReference.get(fold(listed.reference))];
    firstRows.set(key, first ?? listed.row);
    if (first)
      refuse(listed, `This is the same customer as row ${first}. If they are two, give each a reference of their own.`);
    else if (stored && !isSamePerson(listed, stored))
      refuse(
        listed,
        `${listed.reference} is already the reference of ${stored.name}. Change it here, or change that customer first.`,
      );
    else if (stored) take(listed, stored);
    return !first && !stored;
  });

  /** Those of the same name that no row has taken, and that a reference does not tell apart. */
  const namesakesOf = ({ name, reference }: ListedCustomer): CustomerRow[] =>
    (byName.get(fold(name)) ?? []).filter((stored) => !taken.has(stored) && !(reference && stored.reference));
  const personOf = (stored: CustomerRow): Person => ({ ...stored, group: stored.group_name });
  const agrees = (given: string | null, stored: string | null): boolean =>
    !given || !stored || fold(given) === fold(stored);
  const tests = [
    (listed: Person, stored: Person) => keyOf(listed) === keyOf(stored),
    (listed: Person, stored: Person) => listed.phone !== null && listed.phone === stored.phone,
    (listed: Person, stored: Person) => agrees(listed.phone, stored.phone) && agrees(listed.group, stored.group),
  ];
  for (const fits of tests) {
    left = left.filter((listed) => {
      const [only, ...others] = namesakesOf(listed).filter((stored) => fits(listed, personOf(stored)));
      if (others.length > 0)
        refuse(listed, `More than one customer is called ${listed.name}. Give the reference, to say which.`);
      else if (only) take(listed, only);
      return !only;
    });
  }
  for (const listed of left) {
    // It may be a corrected phone, or a namesake. Guessing either way would bill someone wrongly.
    const isAmbiguous = namesakesOf(listed).some((stored) => agrees(listed.group, stored.group_name));
    if (isAmbiguous && !matches.problems.some(({ row }) => row === listed.row))
      refuse(
        listed,
        `${listed.name} is already a customer, with another phone. Correct the phone on their page first or, if these are two people, give each a reference.`,
      );
  }
  return matches;
}
