import type { Metadata } from "next";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import { SoloCard } from "@/components/ui/solo-card";
import type { SearchParams } from "@/lib/feed";
import { ownPath } from "@/lib/paths";

export const metadata: Metadata = { title: "Sign-in is unavailable", robots: { index: false } };

export default async function Unavailable({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  return (
    <SoloCard
      title="Sign-in is unavailable"
      lead="We cannot check who you are right now. You have not been signed out, and payments are not affected."
    >
      {/* Not a Link, which would prefetch the page and remember that it led here. */}
      <a href={ownPath((await searchParams).next)} className={buttonClass("primary")}>
        Try again
      </a>
    </SoloCard>
  );
}
