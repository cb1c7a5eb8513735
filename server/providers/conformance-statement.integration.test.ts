// Every simulator's statement is of its own books, and so shows a payment that we have not heard of.
import { expect, test } from "vitest";
import { isReadable } from "@/lib/statement-upload";
import { openStatement } from "@/server/reports/statement-upload/open";
import { simulatedStatement } from "@/server/reports/statement-upload/simulated";
import { previewReconciliation, reconcile } from "@/server/reports/statements/reconcile";
import { actAtProvider } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { PROVIDERS } from "./registry";

const world = useWorld();

test.each(PROVIDERS)(
  "$name: its statement finds a payment whose tab was closed, and then all match",
  async (provider) => {
    const shop = await world.shop("test");
    async function press(action, amount) {
      const payment = await shop.payment({ amount });
      await actAtProvider(await shop.attempt(payment, provider.name), action);
      return payment;
    }
    await shop.ok(`POST /payments/${(await press("pay", 50_000)).id}/sync`);
    await press("cancel", 30_000);
    const missed = await press("pay_no_return", 125_050);
    expect((await shop.reload(missed)).status).toBe("pending");

    const tenant = await shop.tenant();
    const file = new Blob([await simulatedStatement(tenant, provider)]);
    const { reading, statement } = await openStatement(tenant, {
      provider: provider.name,
      file,
      name: "a.csv",
      choices: {},
    });
    expect(isReadable(reading)).toBe(true);
    expect(reading.preset).toBe(["esewa", "khalti"].includes(provider.name) ? provider.name : null);
    expect(await previewReconciliation(tenant, statement)).toMatchObject({
      matched: 1,
      only_in_statement: [{ amount: 125_050 }],
    });
    expect(await reconcile(tenant, statement)).toEqual({
      rows: 2,
      matched: 2,
      amount_differs: [],
      only_in_statement: [],
      only_in_ledger: [],
    });
    expect((await shop.reload(missed)).status).toBe("succeeded");
  },
);
