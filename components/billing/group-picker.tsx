"use client";

import Form from "next/form";
import { type ReactNode, useEffect, useRef } from "react";
import { useLanguage } from "#language";
import { Button } from "@/components/ui/button";

interface Props {
  action: string;
  groups: string[];
  group: string | undefined;
  month: string;
}

/** The one filter beside the months. A choice applies at once. */
export function GroupPicker({ action, groups, group, month }: Props): ReactNode {
  const t = useLanguage();
  const select = useRef<HTMLSelectElement>(null);
  const applied = groups.find((name) => name === group) ?? "";
  const shown = useRef(applied);
  useEffect(() => {
    if (!select.current) return;
    // A link has changed the group, or else one was chosen while the page was still loading.
    if (shown.current !== applied) select.current.value = applied;
    else if (select.current.value !== applied) select.current.form?.requestSubmit();
    shown.current = applied;
  }, [applied]);
  return (
    <Form action={action} scroll={false} className="flex shrink-0 gap-2">
      <input type="hidden" name="month" value={month} />
      <select
        name="group"
        aria-label={t("Group")}
        defaultValue={applied}
        autoComplete="off"
        ref={select}
        onChange={({ currentTarget }) => currentTarget.form?.requestSubmit()}
        className="control sm:w-44"
      >
        <option value="">{t("All groups")}</option>
        {groups.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
      <Button type="submit" className="not-noscript:hidden">
        {t("Filter")}
      </Button>
    </Form>
  );
}
