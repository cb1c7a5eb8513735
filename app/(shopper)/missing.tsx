import type { ReactNode } from "react";
import { ProblemPage } from "@/components/checkout/problem-page";
import type { Problem } from "@/lib/checkout";
import { pageLanguage } from "@/server/checkout/page";
import { markNotFound } from "@/server/http/page-status";

export async function missingPage(problem: Problem = "not_found"): Promise<ReactNode> {
  markNotFound();
  return <ProblemPage t={await pageLanguage()} problem={problem} />;
}
