import type { Metadata } from "next";
import type { Language } from "@/lib/language/language";
import { getLanguage } from "@/server/accounts/preferences/language";

/** A page's `generateMetadata`, for a title in its reader's language. */
export function pageTitle(title: (t: Language) => string, rest?: Metadata): () => Promise<Metadata> {
  return async () => ({ title: title(await getLanguage()), ...rest });
}
