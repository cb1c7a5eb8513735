import { sql } from "kysely";
import { SECOND } from "@/lib/dates";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Task } from "@/server/platform/jobs/task";
import { changePayment } from "./change";

/** Most payments never expire, so none gets a job until a sweep finds it due. Its attempts are polled first. */
export const expiryTask: Task = {
  queue: "payment-expiry",
  waiting: sql`
    select id, merchant_id, mode, expires_at as due_at, merchant_id as lane
    from payments where status in ('pending', 'failed') and not expiry_waits`,
  async run(tenant, id) {
    const exists = await selectOwn(tenant, "payments", { id }).select("id").executeTakeFirst();
    if (exists) await changePayment(tenant, id, { type: "expire" });
  },
  sweepEveryMs: SECOND,
  concurrency: { total: 2, perLane: 2 },
};
