"use client";

import Form from "next/form";
import Link from "next/link";
import type { FormEvent, ReactNode } from "react";
import { useFormStatus } from "react-dom";
import { Button } from "./button";

interface Props {
  action: string;
  /** By the name of the parameter that each sets. */
  fields: Record<string, ReactNode>;
  /** What the address holds now. */
  values: Record<string, string>;
}

function ApplyButton(): ReactNode {
  const { pending } = useFormStatus();
  return (
    <Button type="submit" disabled={pending}>
      {pending ? "Loading…" : "Filter"}
    </Button>
  );
}

function dropDatesForPeriod({ target, currentTarget: form }: FormEvent<HTMLFormElement>): void {
  if (!(target instanceof HTMLSelectElement) || target.name !== "period" || target.value === "") return;
  for (const input of form.querySelectorAll<HTMLInputElement>("[name=from], [name=to]")) input.value = "";
}

/** Filters that live in the address, and so work without JavaScript. */
export function FilterForm({ action, fields, values }: Props): ReactNode {
  return (
    <Form
      key={JSON.stringify(values)}
      action={action}
      onChange={dropDatesForPeriod}
      className="grid grid-cols-2 items-end gap-2 text-xs sm:flex sm:flex-wrap"
    >
      {Object.entries(fields).map(([name, field]) => (
        <div key={name} className={name === "q" ? "col-span-2 sm:min-w-56 sm:flex-1" : "min-w-0 sm:w-32"}>
          {field}
        </div>
      ))}
      <div className="flex items-center gap-3 text-sm">
        <ApplyButton />
        {Object.keys(fields).some((name) => name in values) && (
          <Link href={action} className="link">
            Clear
          </Link>
        )}
      </div>
    </Form>
  );
}
