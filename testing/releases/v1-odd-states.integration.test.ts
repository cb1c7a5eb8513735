// States that version 1 could reach and its recording lacks, made by editing the recorded rows.
import { expect, test } from "vitest";
import { DAY } from "@/lib/dates";
import { useUpgradedWorld } from "./upgrade";

const { world, recorded, idOf } = useUpgradedWorld("v1");
const { tables } = recorded.database;
const paymentOf = (reference) => tables["public.payments"].find((payment) => payment.reference === reference);
const attemptOf = (reference) => tables["public.attempts"].find(({ payment_id }) => payment_id === idOf(reference));
const [REVERSED, RESOLD, DISMISSED] = ["paid at esewa", "stuck", "paid, unanswered for a week"];

const longAgo = "2026-12-01 07:00:00+00";
Object.assign(attemptOf(REVERSED), { provider_status: "CANCELED", created_at: longAgo, paid_at: longAgo });

const { payment_link_id, quantity } = tables["public.payments"].find(
  (one) => one.mode === "live" && one.payment_link_id,
);
tables["public.payment_links"].find(({ id }) => id === payment_link_id).stock = quantity;
Object.assign(paymentOf(RESOLD), {
  payment_link_id,
  quantity,
  created_at: longAgo,
  expires_at: "2026-12-01 07:15:00+00",
});

Object.assign(paymentOf(DISMISSED), { status: "pending", expires_at: "2026-12-22 00:00:00+00", reviewed_at: longAgo });
attemptOf(DISMISSED).claimed_paid = true;

test("an ignored reversal is recorded, a resold ticket is flagged, and a dismissed claim lets its payment expire", async () => {
  const shop = await world.shop("live", recorded.merchantId, { connect: false });
  await shop.ok(`PATCH /webhook_endpoints/${recorded.endpoint.id}`, { url: (await world.receiver()).url });
  const total_amount = (attemptOf(RESOLD).amount / 100).toFixed(1);
  world.providers.esewa.interfere = ({ url }, answer) => {
    if (url.includes(attemptOf(RESOLD).id)) return Response.json({ status: "COMPLETE", total_amount, ref_id: "X" });
    return url.includes(attemptOf(REVERSED).id) ? Response.json({ status: "CANCELED" }) : answer();
  };
  await shop.passTime(3 * DAY);
  const payments = await Promise.all([REVERSED, RESOLD, DISMISSED].map((name) => shop.reload({ id: idOf(name) })));
  expect(payments).toMatchObject([
    { status: "refunded", review_reason: "reversed" },
    { status: "succeeded", oversold: true },
    { status: "expired", review_reason: null },
  ]);
});
