import { expect, test } from "vitest";
import { readProviderUrls } from "./urls";

const read = (variable, value) =>
  readProviderUrls((name) => (name === `BHUKTANI_${variable}` ? value : undefined), "https://pay.example");

test.each([
  ["KHALTI_URL", "https://dev.khalti.com/api/v2/", "https://dev.khalti.com"],
  ["KHALTI_URL", '"https://a.khalti.com/api"', "https://a.khalti.com"],
  ["KHALTI_URL", "http://127.0.0.1:4000/api/v2/epayment/initiate/", "http://127.0.0.1:4000"],
  ["KHALTI_URL", "https://proxy.example/khalti/api/v2", "https://proxy.example/khalti"],
  ["KHALTI_URL", "https://proxy.example/api/khalti/", "https://proxy.example/api/khalti"],
  ["KHALTI_URL", "https://proxy.example/api/v1/khalti", "https://proxy.example/api/v1/khalti"],
  ["KHALTI_URL", "https://proxy.example/api/v2/khalti/api/v2/", "https://proxy.example/api/v2/khalti"],
  ["FONEPAY_URL", "https://proxy.example/api/merchants/7", "https://proxy.example/api/merchants/7"],
  ["CONNECTIPS_URL", "https://proxy.example/connectipswebgw/loginpage", "https://proxy.example"],
  ["FONEPAY_URL", "https://proxy.example/api/merchantRequest", "https://proxy.example"],
  ["FONEPAY_STATUS_URL", "https://dev-merchantapi.fonepay.com/api/", "https://dev-merchantapi.fonepay.com"],
  ["ESEWA_FORM_URL", "https://rc-epay.esewa.com.np/", "https://rc-epay.esewa.com.np/api/epay/main/v2/form"],
  ["ESEWA_STATUS_URL", "https://proxy.example/status/", "https://proxy.example/status/"],
])("BHUKTANI_%s of %s is taken as %s", (variable, value, expected) => {
  const { live } = read(variable, value)[variable.split("_")[0].toLowerCase()];
  expect(Object.values(live)).toContain(expected);
});

test.each([
  ["https://khalti.com/?key=1", "with no query"],
  ["https://me:secret@khalti.com", "user name"],
  ["khalti.com", "https://"],
])("BHUKTANI_KHALTI_URL of %s is refused at start", (value, message) => {
  expect(() => read("KHALTI_URL", value)).toThrow(message);
});
