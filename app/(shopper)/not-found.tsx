import type { ReactNode } from "react";
import { ProblemPage } from "@/components/checkout/problem-page";
import { pageLanguage } from "@/server/checkout/page";

// Next renders this alongside every page, in case it is needed, so it must not set the status.
export default async function NotFound(): Promise<ReactNode> {
  return <ProblemPage t={await pageLanguage()} problem="not_found" />;
}
