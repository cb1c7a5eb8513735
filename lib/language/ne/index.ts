// A model wrote the Nepali, to the glossary in docs/languages.md.
import account from "./account.json";
import checkout from "./checkout.json";
import common from "./common.json";
import counter from "./counter.json";
import dashboard from "./dashboard.json";
import errors from "./errors.json";
import messages from "./messages.json";
import payments from "./payments.json";
import selling from "./selling.json";
import settings from "./settings.json";

export const NEPALI = {
  ...account,
  ...checkout,
  ...common,
  ...counter,
  ...dashboard,
  ...errors,
  ...messages,
  ...payments,
  ...selling,
  ...settings,
};
