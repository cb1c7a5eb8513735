"use client";

import { ListFilter } from "lucide-react";
import Form from "next/form";
import { type FormEvent, type ReactNode, useCallback, useRef, useState } from "react";
import { useFormStatus } from "react-dom";
import { useLanguage } from "#language";
import { OWN_DATES } from "@/lib/period";
import { Button } from "./button";
import { Link } from "./link";

interface Props {
  action: string;
  /** By the name of the parameter that each sets. */
  fields: Record<string, ReactNode>;
  /** What the URL holds now. */
  values: Record<string, string>;
}

const isDate = (name: string): boolean => name === "from" || name === "to";
/** Dates wait until they are chosen as the period. Without JavaScript nothing would empty them, so there they stay. */
const DATE = "not-noscript:group-has-[[name=period]_:checked:not([value=dates])]:hidden sm:w-36";

function ApplyButton(): ReactNode {
  const t = useLanguage();
  const { pending } = useFormStatus();
  return (
    <Button type="submit" aria-disabled={pending}>
      {pending ? t("Loading…") : t("Filter")}
    </Button>
  );
}

/** Filters that live in the URL, and so work without JavaScript. On a phone, all but the search are behind one button. */
export function FilterForm({ action, fields, values }: Props): ReactNode {
  const t = useLanguage();
  const [isOpen, setOpen] = useState(false);
  const { q: search, ...others } = fields;
  const applied = Object.keys(fields).filter((name) => name in values);
  const count = new Set(applied.filter((name) => name !== "q").map((name) => (isDate(name) ? "period" : name))).size;

  // New values make a new form, and the focus goes back to where it was in the old one.
  const focused = useRef(-1);
  const keepFocus = useCallback((form: HTMLFormElement) => {
    const element = form.elements[focused.current];
    if (element instanceof HTMLElement) element.focus({ preventScroll: true });
    return () => {
      focused.current = [...form.elements].findIndex((one) => one.matches(":focus"));
    };
  }, []);

  /** A choice applies at once, so that the list, its totals and its export never disagree with the boxes. */
  function applyChoice({ target, currentTarget: form }: FormEvent<HTMLFormElement>): void {
    if (!(target instanceof HTMLSelectElement) || target.value === OWN_DATES) return;
    if (target.name === "period")
      for (const input of form.querySelectorAll<HTMLInputElement>("[name=from], [name=to]")) input.value = "";
    form.requestSubmit();
  }

  return (
    <Form
      key={JSON.stringify(values)}
      ref={keepFocus}
      action={action}
      scroll={false}
      onChange={applyChoice}
      className="group flex flex-wrap items-end gap-2 text-xs"
    >
      {search && <div className="min-w-0 flex-1 sm:min-w-48 max-sm:[&_label]:sr-only">{search}</div>}
      {Object.keys(others).length > 0 && (
        <Button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} className="text-sm sm:hidden noscript:hidden">
          <ListFilter size={16} aria-hidden />
          {t("Filters")}
          {count > 0 && <span className="rounded-full bg-action px-1.5 text-xs text-white">{t.count(count)}</span>}
        </Button>
      )}
      <div
        className={`grid w-full grid-cols-2 items-end gap-2 rounded-lg border bg-surface p-3 sm:contents ${isOpen ? "" : "not-noscript:max-sm:hidden"}`}
      >
        {Object.entries(others).map(([name, field]) => (
          <div
            key={name}
            className={`min-w-0 ${isDate(name) ? DATE : "sm:w-32"} ${name === "period" ? "col-span-2 sm:min-w-36" : ""}`}
          >
            {field}
          </div>
        ))}
        <div className="col-span-2 flex items-center gap-3 text-sm">
          <ApplyButton />
          {applied.length > 0 && (
            <Link href={action} scroll={false} className="link">
              {t("Clear")}
            </Link>
          )}
        </div>
      </div>
    </Form>
  );
}
