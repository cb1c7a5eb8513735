"use client";

import type { ReactNode } from "react";
import { type BsCorrections, correctBsTable } from "@/lib/bs-table";

/** Gives the browser the operator's corrections, before anything inside it shows a date. */
export function BsTable({ corrections, children }: { corrections: BsCorrections; children: ReactNode }): ReactNode {
  correctBsTable(corrections);
  return children;
}
