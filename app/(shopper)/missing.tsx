import type { ReactNode } from "react";
import { ProblemPage } from "@/components/checkout/problem-page";
import { pageLanguage } from "@/server/checkout/page";
import { markNotFound } from "@/server/http/page-status";

export async function missingPage(): Promise<ReactNode> {
  markNotFound();
  return <ProblemPage t={await pageLanguage()} problem="not_found" />;
}
