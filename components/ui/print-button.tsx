"use client";

import { Printer } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Button } from "./button";

export function PrintButton(): ReactNode {
  return (
    <Button onClick={() => print()} className="noscript:hidden">
      <Printer size={16} aria-hidden />
      {useLanguage()("Print")}
    </Button>
  );
}
