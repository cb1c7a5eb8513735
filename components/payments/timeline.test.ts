import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { Timeline } from "./timeline";

test.each([
  [false, ["Packed", "Shipped", "Delivered"]],
  [true, ["Ready to collect", "Ready to collect", "Collected"]],
])("an order's steps are told as its receipt has them, where pickup is %s", (isPickup, steps) => {
  const at = "2026-12-20T05:00:00.000Z";
  const moments = ["packed", "shipped", "delivered"].map((status) => ({ type: "fulfillment", at, status }));
  const html = renderToStaticMarkup(createElement(Timeline, { moments, providers: {}, isPickup }));
  expect(html.match(/(?<=The order was marked: )[^.]+/g)).toEqual(steps);
});
