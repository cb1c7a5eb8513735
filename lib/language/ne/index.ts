// A model wrote the Nepali, to the glossary in docs/operating/languages.md.
import account from "./account.json" with { type: "json" };
import billing from "./billing.json" with { type: "json" };
import billingErrors from "./billing-errors.json" with { type: "json" };
import books from "./books.json" with { type: "json" };
import booksErrors from "./books-errors.json" with { type: "json" };
import checkout from "./checkout.json" with { type: "json" };
import common from "./common.json" with { type: "json" };
import counter from "./counter.json" with { type: "json" };
import dashboard from "./dashboard.json" with { type: "json" };
import errors from "./errors.json" with { type: "json" };
import importing from "./import.json" with { type: "json" };
import importErrors from "./import-errors.json" with { type: "json" };
import messages from "./messages.json" with { type: "json" };
import office from "./office.json" with { type: "json" };
import payer from "./payer.json" with { type: "json" };
import payments from "./payments.json" with { type: "json" };
import reports from "./reports.json" with { type: "json" };
import selling from "./selling.json" with { type: "json" };
import settings from "./settings.json" with { type: "json" };
import upload from "./upload.json" with { type: "json" };
import uploadErrors from "./upload-errors.json" with { type: "json" };

export const NEPALI = {
  ...account,
  ...billing,
  ...books,
  ...checkout,
  ...common,
  ...counter,
  ...dashboard,
  ...importing,
  ...messages,
  ...office,
  ...payer,
  ...payments,
  ...reports,
  ...selling,
  ...settings,
  ...upload,
};

export const NEPALI_ERRORS: Record<string, string> = {
  ...errors,
  ...billingErrors,
  ...booksErrors,
  ...importErrors,
  ...uploadErrors,
};
