import { expect, test } from "vitest";
import { REAL_PROVIDERS } from "./real";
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
  ["FONEPAY_QR_V2_URL", "https://dev.fonepay.com/merchantThirdparty/", "https://dev.fonepay.com/merchantThirdparty"],
  ["FONEPAY_QR_V2_URL", "https://dev.fonepay.com/a/api/merchant/third-party/v2", "https://dev.fonepay.com/a"],
  ["HBL_URL", "https://core.paco.2c2p.com/api/1.0/", "https://core.paco.2c2p.com"],
  ["CONNECTIPS_URL", "https://proxy.example/connectipswebgw/loginpage", "https://proxy.example"],
  ["FONEPAY_URL", "https://proxy.example/api/merchantRequest", "https://proxy.example"],
  ["FONEPAY_STATUS_URL", "https://dev-merchantapi.fonepay.com/api/", "https://dev-merchantapi.fonepay.com"],
  ["ESEWA_FORM_URL", "https://rc-epay.esewa.com.np/", "https://rc-epay.esewa.com.np/api/epay/main/v2/form"],
  ["ESEWA_STATUS_URL", "https://proxy.example/status/", "https://proxy.example/status/"],
])("BHUKTANI_%s of %s is taken as %s", (variable, value, expected) => {
  const { name } = REAL_PROVIDERS.find(({ urls }) => Object.values(urls).some((url) => url.variable === variable));
  expect(Object.values(read(variable, value)[name].live)).toContain(expected);
});

test.each([
  ["https://khalti.com/?key=1", "with no query"],
  ["https://me:secret@khalti.com", "user name"],
  ["khalti.com", "https://"],
])("BHUKTANI_KHALTI_URL of %s is refused at start", (value, message) => {
  expect(() => read("KHALTI_URL", value)).toThrow(message);
});
