import { expect, test } from "vitest";
import { ProviderUnreachable } from "@/server/providers/provider";
import { readStatus } from "./status";

const read = (body, status = 200) => readStatus({ status, body }, { uuid: "A1", productCode: "SHOP" });

test("COMPLETE gives the amount in paisa and the reference, in the current shape and the old one", () => {
  const paid = { outcome: "paid", amount: 113_050, reference: "00066XV", word: "COMPLETE" };
  expect(
    read(
      '{"product_code":"SHOP","transaction_uuid":"A1","total_amount":1130.5,"status":"COMPLETE","ref_id":"00066XV"}',
    ),
  ).toMatchObject(paid);
  expect(read('{"scd":"SHOP","pid":"A1","totalAmount":1130.5,"status":"COMPLETE","refId":"00066XV"}')).toMatchObject(
    paid,
  );
});

test.each([
  ["FULL_REFUND", "full"],
  ["PARTIAL_REFUND", "partial"],
])("%s is money that was taken and given back", (status, refunded) => {
  const body = JSON.stringify({ status, total_amount: 100, ref_id: "00066XV" });
  expect(read(body)).toMatchObject({ outcome: "paid", amount: 10_000, reference: "00066XV", refunded });
});

test("an amount of a crore or more is read in the exponent form that Java gives it", () => {
  expect(read('{"status":"COMPLETE","total_amount":1.23456785E7}').amount).toBe(1_234_567_850);
});

test.each([
  '{"status":"COMPLETE"}',
  '{"status":"COMPLETE","total_amount":1.001}',
  '{"status":"COMPLETE","total_amount":1,"transaction_uuid":"OTHER"}',
  '{"status":"COMPLETE","total_amount":1,"product_code":"OTHER"}',
  '{"status":"complete","total_amount":1}',
])("%s is not understood", (body) => {
  expect(read(body).outcome).toBe("unknown");
});

test.each([
  ['{"code":0,"error_message":"Service is currently unavailable"}', 200],
  ["<html>Bad gateway</html>", 502],
  ['{"status":400,"title":"Bad Request"}', 400],
])("%s is no answer", (body, status) => {
  expect(() => read(body, status)).toThrow(ProviderUnreachable);
});
