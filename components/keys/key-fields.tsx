import type { ReactNode } from "react";
import { CheckboxGroup, Field, SelectField } from "@/components/ui/field";
import { scopesOf } from "@/lib/key-powers";
import type { Role } from "@/lib/roles";

const EXPIRIES: [string, string][] = [
  ["", "Never"],
  ["1", "After a day"],
  ["7", "After 7 days"],
  ["30", "After 30 days"],
  ["90", "After 90 days"],
  ["365", "After a year"],
];

const SIGNATURE_RULES: [string, string][] = [
  ["optional", "Optional"],
  ["required", "Required on every request"],
];

export function KeyFields({ role }: { role: Role }): ReactNode {
  return (
    <>
      <Field name="name" label="Name" help="Where the key will be used, such as “Shop website”." />
      <div className="grid gap-4 sm:grid-cols-2">
        <SelectField name="days" label="Expires" options={EXPIRIES} />
        <SelectField name="signature" label="RSA signature" options={SIGNATURE_RULES} />
      </div>
      <CheckboxGroup
        name="scopes"
        label="Scopes"
        help="Tick none to allow all that your role may do. Writing includes reading."
        options={scopesOf(role).map((scope) => [scope, scope])}
      />
    </>
  );
}
