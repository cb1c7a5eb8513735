import { expect, test } from "vitest";
import { check } from "@/lib/parse";
import { ROUTES } from "@/server/runtime/api/routes";
import { apiDocument } from "./document";
import { operationId } from "./names";
import { presentReference } from "./reference";

const reference = presentReference(apiDocument("https://pay.example"));
const operations = reference.groups.flatMap((group) => group.operations);
const documented = (route) => operations.find(({ method, path }) => `${method} ${path}` === route);

test.each([
  ["POST /payments", "payments.create"],
  ["GET /webhook_endpoints", "webhookEndpoints.list"],
  ["PATCH /payment_links/{id}", "paymentLinks.update"],
  ["POST /payments/{id}/attempts", "payments.attempts.create"],
  ["POST /payouts/title_fetch", "payouts.titleFetch"],
  ["POST /sandbox/payments/{id}/pay", "sandbox.payments.pay"],
])("%s is named %s", (route, name) => {
  expect(operationId(route)).toBe(name);
});

// Where this fails for a new field, give its schema `.meta({ example })`.
test.each(ROUTES)("the curl example of $route sends input that it accepts", ({ route, input }) => {
  const [, body = "{}"] = /-d '(.*)'/s.exec(documented(route).curl) ?? [];
  expect(check(input, JSON.parse(body)).problems).toBeUndefined();
});

test("a body's fields show their type, limits and inner fields", () => {
  const fields = Object.fromEntries(documented("POST /payments").inputs[0].fields.map((field) => [field.name, field]));
  expect(fields.amount).toMatchObject({ type: "integer", required: true });
  expect(fields.reference).toMatchObject({ required: false, description: "Your own order id. Up to 200 characters." });
  expect(fields.customer.fields.map(({ name }) => name)).toEqual(["name", "email", "phone"]);
});

test("a payment is one object, whether an answer or a webhook carries it", () => {
  expect(documented("GET /payments/{id}").answer.object).toBe("Payment");
  expect(reference.webhooks.events[0]).toMatchObject({ type: "payment.succeeded", object: "Payment" });
});
