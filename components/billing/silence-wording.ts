import type { Silence } from "@/lib/dues";
import type { Phrase } from "@/lib/language/language";

export const SILENCES: Record<Silence, Phrase> = {
  stopped: "Has stopped reminders",
  no_address: "No phone or email, so gets no reminders",
};
