import type { ReactNode } from "react";
import { missingPage } from "./missing";

export default function NotFound(): Promise<ReactNode> {
  return missingPage();
}
