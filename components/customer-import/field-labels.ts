import type { ListField } from "@/lib/customer-list";
import type { Phrase } from "@/lib/language/language";

export const FIELD_LABELS: Record<ListField, Phrase> = {
  name: "Name",
  middle_name: "Middle name",
  last_name: "Last name",
  phone: "Phone",
  email: "Email",
  reference: "Roll or member number",
  group: "Class or group",
  section: "Class section",
  plan: "Plan",
  discount: "Discount",
  opening_due: "Opening dues",
};
