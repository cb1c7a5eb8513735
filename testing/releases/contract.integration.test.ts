import { expect, test } from "vitest";
import { contractBreaks } from "./contract";
import { migrationHashes, RELEASES, readRelease } from "./release";

test.each(RELEASES)("no migration of %s was edited or removed, and none was put among them", (release) => {
  const released = Object.entries(readRelease(release, "migrations.json"));
  expect(Object.entries(migrationHashes()).slice(0, released.length)).toEqual(released);
});

const released = readRelease("v1", "openapi.json.br");
const schemas = (document) => document.components.schemas;
const newPayment = (document) => document.paths["/payments"].post.requestBody.content["application/json"].schema;

test.each([
  ["GET /refunds/{id} is gone", (document) => delete document.paths["/refunds/{id}"].get],
  ["POST payment.expired is gone", (document) => delete document.webhooks["payment.expired"]],
  ["attempts[].fee is gone", (document) => delete schemas(document).Attempt.properties.fee],
  ["status lost the value refunded", (document) => schemas(document).Payment.properties.status.enum.pop()],
  ["id is no longer always there", (document) => schemas(document).Refund.required.shift()],
  ["amount changed its type", (document) => (schemas(document).Refund.properties.amount.type = "string")],
  ["reference is now required", (document) => newPayment(document).required.push("reference")],
  ["amount has a stricter maximum", (document) => newPayment(document).properties.amount.maximum--],
  ["parameters.limit is gone", (document) => document.paths["/payments"].get.parameters.shift()],
])("the comparison of contracts notices that %s", (finding, change) => {
  const changed = structuredClone(released);
  change(changed);
  expect(contractBreaks(released, changed)).toContainEqual(expect.stringContaining(finding));
});
