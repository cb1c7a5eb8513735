import type { ReactNode } from "react";
import { ProblemPage } from "@/components/checkout/problem-page";
import { pageLanguage } from "@/server/checkout/page";

export default async function NotFound(): Promise<ReactNode> {
  return <ProblemPage t={await pageLanguage()} problem="not_found" />;
}
