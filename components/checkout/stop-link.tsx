import type { ReactNode } from "react";
import { looksLikeId } from "@/lib/ids";
import type { Language } from "@/lib/language/language";
import { stopPath } from "@/lib/paths";

/** For a page that was opened from a message. `message` is its code, from the query. An SMS has no room for this link. */
export function StopLink({ t, message }: { t: Language; message: unknown }): ReactNode {
  if (typeof message !== "string" || !looksLikeId(message)) return null;
  return (
    <nav className="small center no-print" style={{ paddingBottom: "1.5rem" }}>
      <a href={stopPath(message)}>{t("Stop these messages")}</a>
    </nav>
  );
}
