"use client";

import { Popover } from "@base-ui/react/popover";
import { CalendarDays } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { useLanguage } from "#language";
import { kathmanduDay } from "@/lib/dates";
import { spellDay } from "@/lib/month-grid";
import type { Era } from "@/lib/month-names";
import { parseTypedDay } from "@/lib/typed-day";
import { Calendar } from "./calendar";
import { Frame, type Labelled } from "./field";
import { POPUP } from "./menu";

interface Props extends Labelled {
  defaultValue?: string;
  /** The day that the calendar marks, where a test clock makes it another than the browser's. */
  today?: string;
}

/** A day, typed or picked in either calendar. The action receives text, which `typedDay` reads. */
export function DateField({ name, label, help, defaultValue, today }: Props): ReactNode {
  const t = useLanguage();
  const input = useRef<HTMLInputElement>(null);
  const cursor = useRef<HTMLButtonElement>(null);
  const [shown, setShown] = useState<{ chosen: string | undefined; today: string }>();
  const [isOpen, setOpen] = useState(false);

  function toggle(opens: boolean): void {
    const typed = parseTypedDay(input.current?.value ?? "");
    if (opens) setShown({ chosen: "day" in typed ? typed.day : undefined, today: today ?? kathmanduDay(new Date()) });
    setOpen(opens);
  }
  function pick(day: string, era: Era): void {
    // As if it were typed, so that a form's `onChange` hears of it.
    input.current?.setRangeText(spellDay(era, day, t.locale), 0, input.current.value.length);
    input.current?.dispatchEvent(new Event("input", { bubbles: true }));
    setOpen(false);
  }
  return (
    <Frame
      {...{ name, label, help }}
      control={(props, typed) => (
        <div className="relative">
          <input
            {...props}
            ref={input}
            className="control pr-9"
            defaultValue={typed ?? defaultValue}
            placeholder={t("YYYY-MM-DD")}
            autoComplete="off"
          />
          <Popover.Root open={isOpen} onOpenChange={toggle} modal="trap-focus">
            <Popover.Trigger
              aria-label={t("Calendar: {label}", { label })}
              className="absolute inset-y-0 right-0 grid w-9 place-items-center rounded-md text-muted hover:text-ink noscript:hidden"
            >
              <CalendarDays size={16} aria-hidden />
            </Popover.Trigger>
            <Popover.Portal>
              <Popover.Positioner align="end" sideOffset={6} collisionPadding={8} className="z-50">
                <Popover.Popup aria-label={label} initialFocus={cursor} className={`p-3 ${POPUP}`}>
                  {shown && <Calendar {...shown} cursorRef={cursor} onPick={pick} />}
                  <Popover.Close className="mt-1 min-h-8 w-full rounded-md font-medium text-muted hover:bg-sunken">
                    {t("Close")}
                  </Popover.Close>
                </Popover.Popup>
              </Popover.Positioner>
            </Popover.Portal>
          </Popover.Root>
        </div>
      )}
    />
  );
}
