import { type EventType, eventType } from "@/lib/schemas/event";
import { SetupError } from "@/server/config/setup-error";

export function unknownEventType(typed: string, known: string[]): SetupError {
  return new SetupError(`${typed} is not an event type. Choose from: ${known.join(", ")}.`);
}

/** Types with commas or spaces between them. `refund.*` stands for every refund event. */
export function readEventTypes(typed: string[]): EventType[] {
  const names = typed.flatMap((list) => list.toLowerCase().split(/[\s,]+/)).filter(Boolean);
  if (names.length === 0) return eventType.options;
  return names.flatMap((name) => {
    const found = eventType.options.filter((type) =>
      name.endsWith("*") ? type.startsWith(name.slice(0, -1)) : type === name,
    );
    if (found.length === 0) throw unknownEventType(name, eventType.options);
    return found;
  });
}
