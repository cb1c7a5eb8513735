"use client";

import { Plus, X } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useLanguage } from "#language";
import { Button } from "./button";

interface Props<Row> {
  list: string;
  max: number;
  title: string;
  help: string;
  /** The label of the button that adds a row. */
  add: string;
  saved: Row[] | undefined;
  onCount?(count: number): void;
  /** A row's fields, whose names begin with `prefix`. A new row has nothing saved, and takes the focus. */
  children(prefix: string, saved: Row | undefined): ReactNode;
}

/** A list in a form. A row keeps its number for good, so that a complaint stays with it when another is removed. */
export function Rows<Row>({ list, max, title, help, add, saved = [], onCount, children }: Props<Row>): ReactNode {
  const t = useLanguage();
  const [numbers, setNumbers] = useState(saved.map((_, index) => index));
  const next = useRef(saved.length);
  const addButton = useRef<HTMLButtonElement>(null);
  function change(changed: number[]): void {
    flushSync(() => {
      setNumbers(changed);
      onCount?.(changed.length);
    });
    // The form's preview listens for this, and a row that goes fires none of its own.
    addButton.current?.dispatchEvent(new Event("input", { bubbles: true }));
  }
  function remove(number: number): void {
    change(numbers.filter((other) => other !== number));
    addButton.current?.focus();
  }
  return (
    <div className="border-t pt-4">
      <fieldset className="flex min-w-0 flex-col gap-2">
        <legend className="font-semibold">{title}</legend>
        <p className="text-xs text-muted">{help}</p>
        {numbers.map((number) => (
          <div key={number} className="relative rounded-md border bg-page p-3">
            <div className="grid grid-cols-2 gap-3 sm:grid-cols-4 sm:pr-6">
              {children(`${list}.${number}.`, saved[number])}
            </div>
            <button
              type="button"
              aria-label={t("Remove")}
              onClick={() => remove(number)}
              className="absolute top-0 right-0 grid size-9 place-items-center text-muted hover:text-bad noscript:hidden"
            >
              <X size={16} aria-hidden />
            </button>
          </div>
        ))}
        {numbers.length < max && (
          <Button
            ref={addButton}
            className="self-start noscript:hidden"
            onClick={() => change([...numbers, next.current++])}
          >
            <Plus size={16} aria-hidden />
            {add}
          </Button>
        )}
      </fieldset>
    </div>
  );
}
