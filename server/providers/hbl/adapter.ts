import { toDecimalRupees } from "@/lib/money";
import type { Provider } from "@/server/providers/provider";
import { plainRemark } from "@/server/providers/remark";
import { testByBooking } from "@/server/providers/trial-handoff";
import { credentialsSchema, type HblCredentials, readCredentials } from "./credentials";
import { send } from "./envelope";
import { readInquiry, readPaymentPage } from "./replies";
import { hblSimulator } from "./simulator/routes";

const NO_DATE = "0001-01-01T00:00:00";

/** Cards, on the page that 2C2P's PACO hosts for the bank. No card's number comes here. */
export const hbl: Provider<HblCredentials, "api"> = {
  name: "hbl",
  label: "Himalayan Bank",
  shopperLabel: "Card (Himalayan Bank)",
  color: "#0b5a8a",
  method: "card",
  urls: {
    api: {
      variable: "HBL_URL",
      live: "https://core.paco.2c2p.com",
      test: "https://core.demo-paco.2c2p.com",
      simulatorPath: "",
      apiPath: /\/api\/1\.0\b.*/,
    },
  },
  credentialFields: credentialsSchema,
  readCredentials,
  accountOf: (credentials) => credentials.office_id,
  publicTestField: () => null,
  simulator: hblSimulator,
  reportsReversals: true,
  push: {},

  async begin(connection, { attemptId, amounts, description, successUrl, failureUrl, pushUrl }) {
    const response = await send(connection, "Payment/prePaymentUi", {
      officeId: connection.credentials.office_id,
      orderNo: attemptId,
      productDescription: plainRemark(description, 50),
      paymentType: "CC",
      paymentCategory: "ECOM",
      storeCardDetails: { storeCardFlag: "N", storedCardUniqueID: null },
      installmentPaymentDetails: { ippFlag: "N", installmentPeriod: 0, interestType: null },
      mcpFlag: "N",
      request3dsFlag: "Y",
      transactionAmount: {
        amountText: String(amounts.total).padStart(12, "0"),
        currencyCode: "NPR",
        decimalPlaces: 2,
        amount: Number(toDecimalRupees(amounts.total)),
      },
      notificationURLs: {
        confirmationURL: successUrl,
        failedURL: successUrl,
        cancellationURL: failureUrl,
        backendURL: pushUrl,
      },
    });
    return { nextAction: { type: "redirect", url: readPaymentPage(response) } };
  },

  // The return is unsigned.
  readReturn: () => ({ authentic: true, says: "nothing", word: null, detail: "" }),

  async check(connection, { id }) {
    const advSearchParams = {
      officeId: [connection.credentials.office_id],
      orderNo: [id],
      controllerInternalID: null,
      invoiceNo2C2P: null,
      fromDate: NO_DATE,
      toDate: NO_DATE,
      amountFrom: null,
      amountTo: null,
    };
    return readInquiry(await send(connection, "Inquiry/transactionList", { advSearchParams }), id);
  },

  testConnection: (connection, now) => testByBooking(hbl, connection, now),
};
