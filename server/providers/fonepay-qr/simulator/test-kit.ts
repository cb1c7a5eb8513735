import { kit as web } from "@/server/providers/fonepay/simulator/test-kit";
import { inField, type TestKit } from "@/server/providers/test-kit";
import type { Booking } from "./script";

export const kit: TestKit<Booking> = {
  openAccount: web.openAccount,
  checked: web.checked,
  calls: { status: ["/thirdPartyDynamicQrGetStatus"], other: ["/thirdPartyDynamicQrDownload"] },
  buttons: {},
  misreport: { status: inField("paymentStatus") },
  takingsOf: web.takingsOf,
};
