"use client";

import type { ReactNode } from "react";
import { CartesianGrid, Line, LineChart, Tooltip, XAxis, YAxis } from "recharts";
import { formatBs } from "@/lib/calendar";
import { formatDay } from "@/lib/dates";
import { formatRupees, paisa } from "@/lib/money";
import { formatShare } from "@/lib/overview";

const compact = new Intl.NumberFormat("en-IN", { notation: "compact", maximumFractionDigits: 1 });

const UNITS = {
  money: { full: (value: number) => formatRupees(paisa(value)), tick: (value: number) => compact.format(value / 100) },
  count: { full: String, tick: (value: number) => compact.format(value) },
  share: { full: formatShare, tick: (value: number) => `${value}%` },
};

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

export function Trend({
  title,
  points,
  unit,
}: {
  title: string;
  points: Point[];
  unit: keyof typeof UNITS;
}): ReactNode {
  const line = { dot: points.length === 1, isAnimationActive: false, connectNulls: true };
  return (
    <LineChart
      responsive
      title={`${title} by day`}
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
        tickFormatter={(day: string) => formatDay(day).slice(0, -5)}
      />
      <YAxis
        {...AXIS}
        width={40}
        tickCount={3}
        allowDecimals={false}
        domain={[0, unit === "share" ? 100 : "auto"]}
        tickFormatter={UNITS[unit].tick}
      />
      <Tooltip
        contentStyle={TOOLTIP}
        itemStyle={{ color: "var(--color-ink)", padding: 0 }}
        labelFormatter={(day) => `${formatDay(String(day))} · ${formatBs(String(day))}`}
        formatter={(value) => UNITS[unit].full(Number(value))}
      />
      <Line
        {...line}
        name="Period before"
        dataKey="before"
        stroke="var(--color-edge)"
        strokeDasharray="3 3"
        strokeWidth={1.5}
      />
      <Line {...line} name="This period" dataKey="now" stroke="var(--color-accent)" strokeWidth={2} />
    </LineChart>
  );
}
