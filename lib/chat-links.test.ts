import { expect, test } from "vitest";
import { chatLinks } from "./chat-links";

test.each([
  ["+9779841000001", "9779841000001"],
  ["+97714412345", ""],
  [null, ""],
])("WhatsApp for %s opens the chat of %j", (phone, number) => {
  expect(Object.fromEntries(chatLinks("Rs 5 & more", "https://pay.example/a", phone))).toEqual({
    WhatsApp: `https://wa.me/${number}?text=Rs%205%20%26%20more%0Ahttps%3A%2F%2Fpay.example%2Fa`,
    Viber: "viber://forward?text=Rs%205%20%26%20more%0Ahttps%3A%2F%2Fpay.example%2Fa",
  });
});
