import { BUILDERS } from "../roles";
import { delivery } from "./webhooks";

const account = { bank_code: "TESTBANK", account_number: "1234567890" };
const payout = async (shop) => ({ id: (await shop.ok("POST /payouts", { ...account, amount: 500 })).id });

const paid = async (shop) => ({ id: (await shop.paid()).id });

async function held(shop) {
  const { id } = await shop.payment({ amount: 66_666 });
  await shop.ok(`POST /sandbox/payments/${id}/pay`);
  return { id };
}

/** Something for a stranger's reset or clock to spoil. */
async function inFlight(shop) {
  await shop.attempt(await shop.payment({ expires_in: 30 }));
  return {};
}

export const routes = {
  "POST /sandbox/payments/{id}/pay": async (shop) => ({ id: (await shop.payment()).id }),
  "POST /sandbox/payments/{id}/decide": async (shop) => ({ ...(await held(shop)), body: { decision: "release" } }),
  "POST /sandbox/payments/{id}/reverse": paid,
  "POST /sandbox/time/advance": async (shop) => ({ ...(await inFlight(shop)), body: { seconds: 60 } }),
  "POST /sandbox/reset": inFlight,
  "GET /sandbox/webhooks": async (shop) => ({ listed: (await delivery(shop)).id }),
  "POST /sandbox/webhooks/{id}/replay": delivery,
  "POST /payouts/title_fetch": async () => ({ body: account }),
  "POST /payouts": async () => ({ body: { ...account, amount: 500 } }),
  "GET /payouts": async (shop) => ({ listed: (await payout(shop)).id }),
  "GET /payouts/{id}": payout,
};

const testOnly = { roles: BUILDERS, modes: ["test"] };

export const actions = {
  advanceClockAction: { ...testOnly, input: async (shop) => ({ ...(await inFlight(shop)), seconds: "60" }) },
  resetSandboxAction: { ...testOnly, input: inFlight },
  decideHoldAction: { ...testOnly, input: async (shop) => ({ ...(await held(shop)), decision: "reject" }) },
  reverseAction: { ...testOnly, input: paid },
  createPayoutAction: { ...testOnly, input: async () => ({ ...account, amount: "5" }) },
};
