import { sql } from "kysely";
import { addDays } from "@/lib/calendar";
import { kathmanduDay } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import type { Language } from "@/lib/language/language";
import { LANGUAGES } from "@/lib/language/languages";
import { FIGURES, type Figures, type Overview } from "@/lib/overview";
import { dayCount, type PeriodQuery, rangeBefore, resolvePeriod } from "@/lib/period";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { providerLabels } from "@/server/reports/dashboard/provider-labels";

const MAX_DAYS = 732;

function total(rows: Figures[]): Figures {
  return Object.fromEntries(FIGURES.map((name) => [name, rows.reduce((sum, row) => sum + row[name], 0)])) as Figures;
}

/** The last 30 days, unless the query says otherwise. */
export async function readOverview(tenant: Tenant, query: PeriodQuery, t: Language = LANGUAGES.en): Promise<Overview> {
  const today = kathmanduDay(tenant.now());
  const asked = resolvePeriod(query, today);
  const to = asked.to ?? today;
  const range = { from: asked.from ?? addDays(to, -29), to };
  const length = dayCount(range);
  if (length < 1 || length > MAX_DAYS)
    throw new AppError("invalid_request", "The overview shows from one day to two years.");
  const earlier = rangeBefore(range);

  const rows = await selectOwn(tenant, "daily_figures")
    .select(["provider", sql<string>`day::text`.as("day")])
    .select(FIGURES.map((name) => sql<number>`sum(${sql.id(name)})::bigint`.as(name)))
    .where("day", ">=", earlier.from)
    .where("day", "<=", range.to)
    .groupBy(["provider", "daily_figures.day"])
    .execute();
  const compare = (some: typeof rows) => ({
    now: total(some.filter(({ day }) => day >= range.from)),
    before: total(some.filter(({ day }) => day < range.from)),
  });
  const byDay = Map.groupBy(rows, ({ day }) => day);
  const on = (start: string, offset: number): Figures => total(byDay.get(addDays(start, offset)) ?? []);

  return {
    range,
    ...compare(rows),
    days: Array.from({ length }, (_, offset) => ({
      day: addDays(range.from, offset),
      now: on(range.from, offset),
      before: on(earlier.from, offset),
    })),
    providers: Object.entries(providerLabels(t))
      .map(([name, label]) => ({
        provider: label,
        ...compare(rows.filter(({ provider }) => provider === name)),
      }))
      .filter(({ now, before }) => now.attempts + now.volume + now.refunded_volume + now.fees + before.attempts > 0)
      .sort((a, b) => b.now.volume - a.now.volume),
  };
}
