import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findData } from "@/server/runtime/cli/verify-esewa";
import { REQUEST_FIELDS, sign, verifyReturn } from "./signature";

const KEY = "8gBm/:&EnhH.1/q";
const RETURN = {
  transaction_code: "000AWEO",
  status: "COMPLETE",
  total_amount: "1000.0",
  transaction_uuid: "250610-162413",
  product_code: "EPAYTEST",
  signed_field_names: "transaction_code,status,total_amount,transaction_uuid,product_code,signed_field_names",
  signature: "62GcfZTmVkzhtUeh+QJ1AqiJrjoWWGof3U+eTPTZ7fA=",
};
const verify = (changes) => verifyReturn(btoa(JSON.stringify({ ...RETURN, ...changes })), KEY);

test("eSewa's official request example", () => {
  const fields = { total_amount: "110", transaction_uuid: "241028", product_code: "EPAYTEST" };
  expect(sign(REQUEST_FIELDS, fields, KEY)).toBe("i94zsd3oXF6ZsSr/kGqT4sSzYQzjj1W/waxjWyRwaME=");
});

test("eSewa's official return example, also with a comma or as a JSON number", () => {
  expect(verify({})).toMatchObject({ authentic: true, fields: { total_amount: "1000.0" } });
  expect(verify({ total_amount: "1,000.0" }).authentic).toBe(true);
  expect(verifyReturn(btoa(JSON.stringify(RETURN).replace('"1000.0"', "1000.0")), KEY).authentic).toBe(true);
});

test.each(Object.keys(RETURN))("a return whose %s is changed or missing is refused", (name) => {
  for (const value of [`${RETURN[name]}0`, undefined, null, { a: 1 }])
    expect(verify({ [name]: value }).authentic).toBe(false);
});

test.each(["", "!!!", btoa("null"), btoa("[]"), btoa("{")])("%j is refused with a reason", (data) => {
  expect(verifyReturn(data, KEY)).toEqual({
    authentic: false,
    reason: expect.stringContaining("not base64 of a JSON object"),
  });
});

test.each(["ab+c==", " 'ab+c==' ", "ab+\n  c==", "data=ab%2Bc%3D%3D", "https://shop.example/ok?id=7?data=ab+c==#top"])(
  "the data is found in %j",
  (pasted) => {
    expect(findData(pasted)).toBe("ab+c==");
  },
);

// Real returns that other people published. They are not in this repository, so a run may be given their file.
const file = process.env.ESEWA_CALLBACKS_FILE;
for (const [index, { data, verifies, kind }] of (file
  ? JSON.parse(readFileSync(file, "utf8")).callbacks
  : []
).entries()) {
  test(`published return ${index + 1} (${kind}) gets its stated verdict`, () => {
    expect(verifyReturn(data, KEY).authentic).toBe(verifies);
  });
}
