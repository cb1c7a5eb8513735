import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { LinkFields } from "@/components/links/form/fields";
import { Feedback, FormStateContext } from "./form-parts";

test("the summary names fields by their labels, in the form's order, and says the whole of what has no field", () => {
  const state = { complaints: { expires_at: "is wrong", amount: "is wrong", link_id: "is required" } };
  const labels = new Map();
  const html = renderToStaticMarkup([
    createElement(FormStateContext, { key: "fields", value: { ...state, labels } }, createElement(LinkFields)),
    createElement(Feedback, { key: "summary", state, labels }),
  ]);
  expect(html).toContain("Nothing was saved. Check: Price, Last day. Link id is required.");
});
