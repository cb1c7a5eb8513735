"use client";

import type { ReactNode } from "react";
import { CartesianGrid, Line, LineChart, Tooltip, XAxis, YAxis } from "recharts";
import { useLanguage } from "#language";
import type { Language } from "@/lib/language/language";
import { formatFigure, type Unit } from "@/lib/overview";
import { describeRange } from "@/lib/period";

/** In thousands, lakhs and crores. */
function tickOf(t: Language, unit: Unit, value: number): string {
  if (unit === "share") return formatFigure(t, unit, value);
  const whole = unit === "money" ? value / 100 : value;
  const inUnits = (size: number) => ({ count: Math.round((10 * whole) / size) / 10 });
  if (whole >= 1e7) return t("{count, number}Cr", inUnits(1e7));
  if (whole >= 1e5) return t("{count, number}L", inUnits(1e5));
  return whole >= 1e3 ? t("{count, number}K", inUnits(1e3)) : t.count(whole);
}

export interface Point {
  day: string;
  now: number | null;
  before: number | null;
}

const AXIS = { tickLine: false, axisLine: false, tick: { fill: "var(--color-muted)", fontSize: 11 } };
const TOOLTIP = {
  background: "var(--color-surface)",
  border: "1px solid var(--color-edge)",
  borderRadius: 6,
  fontSize: 12,
};

export function Trend({ title, points, unit }: { title: string; points: Point[]; unit: Unit }): ReactNode {
  const t = useLanguage();
  // One value makes no line, and is shown as a dot.
  const line = (dataKey: "now" | "before") => ({
    dataKey,
    dot: points.filter((point) => point[dataKey] !== null).length === 1,
    isAnimationActive: false,
    connectNulls: true,
  });
  return (
    <LineChart
      responsive
      title={t("{figure} by day", { figure: title })}
      data={points}
      className="h-36 w-full noscript:hidden"
      margin={{ top: 8, right: 4 }}
    >
      <CartesianGrid vertical={false} stroke="var(--color-line)" />
      <XAxis
        {...AXIS}
        dataKey="day"
        interval="preserveStartEnd"
        minTickGap={60}
        tickFormatter={(day: string) => t.day(day).slice(0, -5)}
      />
      <YAxis
        {...AXIS}
        width={44}
        tickCount={3}
        allowDecimals={false}
        domain={[0, unit === "share" ? 100 : "auto"]}
        tickFormatter={(value: number) => tickOf(t, unit, value)}
      />
      <Tooltip
        contentStyle={TOOLTIP}
        itemStyle={{ color: "var(--color-ink)", padding: 0 }}
        labelFormatter={(day) => describeRange(t, { from: String(day), to: String(day) })}
        formatter={(value) => formatFigure(t, unit, Number(value))}
      />
      <Line
        {...line("before")}
        name={t("Period before")}
        stroke="var(--color-edge)"
        strokeDasharray="3 3"
        strokeWidth={1.5}
      />
      <Line {...line("now")} name={t("This period")} stroke="var(--color-accent)" strokeWidth={2} />
    </LineChart>
  );
}
