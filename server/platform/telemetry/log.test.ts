import { expect, test } from "vitest";
import { createLog, loggablePath } from "./log";

const PAYMENT = "SBX-pay_4hG7kLm2Np9QrS1tUv3WxY5z";

test.each([
  [`/pay/${PAYMENT}/attempts/A1B2C3D4E5F6G7H8I9J0?lang=ne`, "/pay/SBX-pay_4hG7kL…/attempts/A1B2C3…"],
  ["/callbacks/esewa/A1B2C3D4E5F6G7H8I9J0&data=abc", "/callbacks/esewa/A1B2C3…&data=abc"],
  ["/invitations/Zm9v-YmFy_YmF6cXV4Zm9vYmFy", "/invitations/Zm9v-Y…"],
  ["/api/v1/sk_live_abc", "/api/v1/[removed]"],
  ["/.well-known/oauth-authorization-server", "/.well-known/oauth-authorization-server"],
])("%s is logged as %s", (address, logged) => {
  expect(loggablePath(address)).toBe(logged);
});

test("an error is logged without its row, its secrets or a whole checkout id", () => {
  const lines = [];
  const err = Object.assign(new Error(`${PAYMENT} and sk_live_abc`), { code: "23514", detail: "Failing row" });
  createLog("info", { write: (line) => lines.push(line) }).error({ err }, "failed");
  expect(JSON.parse(lines[0]).err).toMatchObject({ message: "SBX-pay_4hG7kL… and [removed]", code: "23514" });
  expect(lines[0]).not.toMatch(/Failing row|sk_live|WxY5z/);
});
