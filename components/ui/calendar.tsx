"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import { type KeyboardEvent, type ReactNode, type RefObject, useId, useState } from "react";
import { flushSync } from "react-dom";
import { useLanguage } from "#language";
import { addDays, isProvisional } from "@/lib/calendar";
import type { Phrase } from "@/lib/language/language";
import { addMonths, nearestPickable, spellDay, spellIn, weekdayOf, weeksAround } from "@/lib/month-grid";
import type { Era } from "@/lib/month-names";

const WEEKDAYS: Phrase[] = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const ERAS: Record<Era, Phrase> = { bs: "BS", ad: "AD" };
const STEP = "grid size-10 place-items-center rounded-md text-muted hover:bg-sunken hover:text-ink";

function dayAfterKey({ key, shiftKey }: KeyboardEvent, era: Era, day: string): string | undefined {
  if (key === "PageUp" || key === "PageDown")
    return addMonths(era, day, (key === "PageUp" ? -1 : 1) * (shiftKey ? 12 : 1));
  const weekday = weekdayOf(day);
  const days = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7, Home: -weekday, End: 6 - weekday }[key];
  return days === undefined ? undefined : nearestPickable(addDays(day, days));
}

interface Props {
  chosen: string | undefined;
  today: string;
  /** Is given the day that has the focus. */
  cursorRef: RefObject<HTMLButtonElement | null>;
  onPick(day: string, era: Era): void;
}

/** A month in BS or AD, with the other calendar's dates in small, as on a Nepali wall calendar. */
export function Calendar({ chosen, today, cursorRef, onPick }: Props): ReactNode {
  const t = useLanguage();
  const eras: Era[] = t.locale === "ne" ? ["bs", "ad"] : ["ad", "bs"];
  const [era, setEra] = useState(eras[0] ?? "ad");
  const [cursor, setCursor] = useState(nearestPickable(chosen ?? today));
  const titleId = useId();
  const other = era === "bs" ? "ad" : "bs";
  const weeks = weeksAround(era, cursor);
  const otherMonths = new Set(weeks.flat().flatMap((day) => (day ? spellIn(other, day, t.locale).month : [])));

  function move(event: KeyboardEvent): void {
    const day = dayAfterKey(event, era, cursor);
    if (!day) return;
    event.preventDefault();
    flushSync(() => setCursor(day));
    cursorRef.current?.focus();
  }
  const cell = (day: string): ReactNode => (
    <button
      ref={day === cursor ? cursorRef : undefined}
      type="button"
      tabIndex={day === cursor ? 0 : -1}
      aria-label={`${spellDay(era, day, t.locale)} (${spellDay(other, day, t.locale)})`}
      aria-pressed={day === chosen}
      aria-current={day === today ? "date" : undefined}
      onClick={() => onPick(day, era)}
      onKeyDown={move}
      className={`flex size-10 flex-col items-center justify-center rounded-md leading-4 font-medium -outline-offset-2 ${day === chosen ? "bg-action text-white" : "hover:bg-sunken aria-[current]:bg-accent-soft aria-[current]:text-accent"}`}
    >
      {spellIn(era, day, t.locale).date}
      <span className={`text-[0.625rem] leading-3 font-normal ${day === chosen ? "" : "text-muted"}`}>
        {spellIn(other, day, t.locale).date}
      </span>
    </button>
  );

  return (
    <div className="flex flex-col gap-1 tabular-nums">
      <div className="grid grid-cols-2 rounded-md bg-sunken p-0.5 font-medium">
        {eras.map((one) => (
          <button
            key={one}
            type="button"
            aria-pressed={one === era}
            onClick={() => setEra(one)}
            className="min-h-8 rounded text-muted aria-pressed:bg-surface aria-pressed:text-ink aria-pressed:shadow-xs"
          >
            {t(ERAS[one])}
          </button>
        ))}
      </div>
      <div className="flex items-center justify-between py-1">
        <button
          type="button"
          aria-label={t("Previous month")}
          className={STEP}
          onClick={() => setCursor(addMonths(era, cursor, -1))}
        >
          <ChevronLeft size={18} aria-hidden />
        </button>
        <p id={titleId} aria-live="polite" className="text-center font-semibold">
          {spellIn(era, cursor, t.locale).month}{" "}
          <span className="block text-xs font-normal text-muted">{[...otherMonths].join(" – ")}</span>
        </p>
        <button
          type="button"
          aria-label={t("Next month")}
          className={STEP}
          onClick={() => setCursor(addMonths(era, cursor, 1))}
        >
          <ChevronRight size={18} aria-hidden />
        </button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: a date picker's table is a grid, so that screen readers pass the arrow keys on */}
      <table role="grid" aria-labelledby={titleId}>
        <thead>
          <tr>
            {WEEKDAYS.map((weekday) => (
              <th key={weekday} scope="col" className="w-10 pb-1 text-xs font-medium text-muted">
                {t(weekday)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {weeks
            .filter((week) => week.some(Boolean))
            .map((week) => (
              <tr key={week.find(Boolean)}>
                {week.map((day, weekday) => (
                  <td key={WEEKDAYS[weekday]} className="p-0">
                    {day && cell(day)}
                  </td>
                ))}
              </tr>
            ))}
        </tbody>
      </table>
      {weeks.flat().some((day) => day && isProvisional(day)) && (
        <p className="max-w-70 rounded-md bg-warn-soft px-2 py-1 text-xs text-warn">
          {t("Provisional: this year's BS dates are not yet fixed.")}
        </p>
      )}
    </div>
  );
}
