import { expect, test } from "vitest";
import { asDialled } from "@/lib/phone";
import { asText } from "./cells";

test.each(["=1+1", "+SUM(A1)", "-2+3", "@cmd", "  =1", "\t=1", "\r=1", "＝1"])(
  "%j cannot run as a formula",
  (value) => {
    expect(asText(value)).toBe(`'${value}`);
  },
);

test.each(["12345678901234567890", "0006123", "12E5", "12-6-23", "2083-09-05", "1/2", "MAR-1", "TRUE"])(
  "%j is kept from becoming a number or a date",
  (value) => {
    expect(asText(value)).toBe(`${value}\t`);
  },
);

test.each(["चिया", "order-7", "0006GHI", "a=b"])("%j is left as it is", (value) => {
  expect(asText(value)).toBe(value);
});

test.each([
  ["+9779812345678", "9812345678"],
  ["+97714412345", "014412345"],
  ["+14155550100", "0014155550100"],
])("%s is written as %s", (phone, dialled) => {
  expect(asDialled(phone)).toBe(dialled);
});
