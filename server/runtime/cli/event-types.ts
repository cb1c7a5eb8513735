import { type EventType, eventType } from "@/lib/schemas/event";
import { SetupError } from "@/server/platform/config/setup-error";

export function readEventType(typed: string): EventType {
  const { data } = eventType.safeParse(typed.trim().toLowerCase());
  if (!data) throw new SetupError(`${typed} is not an event type. Choose from: ${eventType.options.join(", ")}.`);
  return data;
}

/** Types with commas or spaces between them. `refund.*` stands for every refund event. */
export function readEventTypes(typed: string[]): EventType[] {
  const names = typed.flatMap((list) => list.toLowerCase().split(/[\s,]+/)).filter(Boolean);
  if (names.length === 0) return eventType.options;
  return names.flatMap((name) => {
    const family = eventType.options.filter((type) => name.endsWith("*") && type.startsWith(name.slice(0, -1)));
    return family.length > 0 ? family : readEventType(name);
  });
}
