import { kathmanduDay } from "@/lib/dates";
import { listFindings } from "@/server/reports/statements/findings";
import { reconcile } from "@/server/reports/statements/reconcile";
import { uploadStatement } from "@/server/reports/statements/upload";
import { MANAGERS } from "../roles";
import { actAtProvider, visit } from "../shopper";

/** A statement of one line, which has been matched. */
async function statement(shop, ourReference = null) {
  const tenant = await shop.tenant();
  const time = tenant.now();
  const line = { row: 2, providerReference: null, ourReference, description: null, amount: 11_300, fee: null };
  const lines = [{ ...line, day: kathmanduDay(time), time }];
  const file = { provider: "esewa", name: "esewa.csv", isBank: false, period: null, lines };
  const id = await uploadStatement(tenant, file);
  await reconcile(tenant, file);
  const [{ subject }] = await listFindings(tenant, id, { verdict: "only_in_statement" });
  return { id, subject };
}

export const actions = {
  saveFeeRateAction: { roles: MANAGERS, input: async () => ({ provider: "esewa", percent: "1.5", flat: "5" }) },
  decideSuggestionAction: {
    roles: MANAGERS,
    async input(shop) {
      await shop.paid();
      return { ...(await statement(shop)), is_right: "true" };
    },
  },
  confirmLineAction: {
    roles: MANAGERS,
    async input(shop) {
      const attempt = await shop.attempt(await shop.payment());
      await visit((await actAtProvider(attempt, "ambiguous")).location);
      return statement(shop, attempt.id);
    },
  },
  explainFindingAction: { roles: MANAGERS, input: async (shop) => ({ ...(await statement(shop)), note: "Top-up" }) },
  matchAgainAction: { roles: MANAGERS, input: async (shop) => ({ id: (await statement(shop)).id }) },
  removeStatementAction: { roles: MANAGERS, input: async (shop) => ({ id: (await statement(shop)).id }) },
};

export const pages = { "/statements/[id]": (shop) => statement(shop) };
