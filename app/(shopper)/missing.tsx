import type { ReactNode } from "react";
import { ProblemPage } from "@/components/checkout/problem-page";
import type { Problem } from "@/lib/checkout";
import { checkoutPath } from "@/lib/paths";
import { markNotFound } from "@/server/platform/http/page-status";
import { pageLanguage } from "@/server/selling/checkout/language";

/** Where an action sends a shopper whose payment is gone. A not-found.tsx would be rendered along with every page. */
export const MISSING_PATH = checkoutPath("unknown");

export async function missingPage(problem: Problem = "not_found"): Promise<ReactNode> {
  markNotFound();
  return <ProblemPage t={await pageLanguage()} problem={problem} />;
}
