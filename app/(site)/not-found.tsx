import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { NotFoundPage } from "./not-found-page";

export default function NotFound(): ReactNode {
  const t = useLanguage();
  return (
    <NotFoundPage lead={t("It may belong to the other mode or to another business, or your role may not allow it.")} />
  );
}
