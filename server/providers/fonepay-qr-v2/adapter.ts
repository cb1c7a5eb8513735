import { toDecimalRupees } from "@/lib/money";
import { readStatus } from "@/server/providers/fonepay-qr/status";
import { unusable } from "@/server/providers/http";
import { parseJsonObject, textField } from "@/server/providers/json";
import { QR_POLLS } from "@/server/providers/poll-times";
import type { Provider } from "@/server/providers/provider";
import { qrAction } from "@/server/providers/qr";
import { testByBooking } from "@/server/providers/trial-handoff";
import { credentialsSchema, type FonepayQrV2Credentials, readCredentials } from "./credentials";
import { send } from "./session";
import { fonepayQrV2Simulator } from "./simulator/routes";

export const fonepayQrV2: Provider<FonepayQrV2Credentials, "api"> = {
  name: "fonepay_qr_v2",
  label: "Fonepay QR v2",
  shopperLabel: "Fonepay QR",
  color: "#c41e25",
  method: "qr",
  urls: {
    api: {
      variable: "FONEPAY_QR_V2_URL",
      live: "https://thirdparty-merchantapi.fonepay.com",
      test: "https://dev-external-gateway-new.fonepay.com/merchantThirdparty",
      simulatorPath: "",
      apiPath: /\/api\/merchant\b.*/,
    },
  },
  credentialFields: credentialsSchema,
  readCredentials,
  accountOf: (credentials) => credentials.terminal_id,
  publicTestField: () => null,
  simulator: fonepayQrV2Simulator,
  reportsReversals: false,
  pollTimes: QR_POLLS,

  async begin(connection, { attemptId, amounts }) {
    const reply = await send(connection, "/generate-intent-qr", {
      amount: Number(toDecimalRupees(amounts.total)),
      billId: attemptId,
      terminalId: connection.credentials.terminal_id,
      paymentMode: "QR",
      referenceLabel: attemptId,
      // Others send INTENT_QR, which eSewa and banks' apps have been unable to pay.
      qrType: "DYNAMIC_QR",
    });
    if (reply.status >= 300) throw unusable(reply);
    const json = parseJsonObject(reply.body);
    const handle = /^[\w-]{1,64}$/.exec(textField(json, "prn") ?? "")?.[0];
    return { nextAction: qrAction(textField(json, "qrString"), reply), handle };
  },

  async check(connection, attempt) {
    const asked = { terminalId: connection.credentials.terminal_id, referenceLabel: attempt.id };
    return readStatus(await send(connection, "/thirdPartyDynamicQrGetStatus", asked), attempt);
  },

  testConnection: (connection, now) => testByBooking(fonepayQrV2, connection, now),
};
