import Image from "next/image";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Link } from "./link";

export function Logo(): ReactNode {
  const t = useLanguage();
  return (
    <Link href="/" className="inline-flex items-center gap-2 text-lg font-semibold tracking-tight">
      <Image src="/icon.svg" alt="" width={28} height={28} unoptimized />
      {t("Bhuktani")}
    </Link>
  );
}
