import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { DeliveryStatus } from "./delivery-status";

test.each([
  ["pending", [], "Pending"],
  ["pending", [500, null, 503], "Retrying"],
  ["pending", [500, 200], "Pending"],
  ["failed", [500], "Failed"],
])("a %s delivery that was answered %j says %s", (status, answers, word) => {
  const delivery = { status, tries: answers.map((response_status) => ({ response_status })) };
  expect(renderToStaticMarkup(createElement(DeliveryStatus, { delivery }))).toContain(`>${word}<`);
});
