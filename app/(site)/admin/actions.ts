"use server";

import { z } from "zod";
import { typedCount } from "@/lib/schemas/form-fields";
import { byId } from "@/server/accounts/auth/member-action";
import { adminAction } from "@/server/runtime/admin/access";
import { replayAsAdmin } from "@/server/runtime/admin/deliveries";
import { setRateLimits, setSuspended } from "@/server/runtime/admin/merchants";

const limit = typedCount.pipe(z.int().min(1).max(1_000_000)).nullable().default(null);

export const adminReplayAction = adminAction(byId, async (admin, { id }) => {
  await replayAsAdmin(admin, id);
  return { notice: "Queued to be sent again." };
});

export const suspendAction = adminAction(
  byId.extend({ suspended: z.stringbool() }),
  async (admin, { id, suspended }) => {
    await setSuspended(admin, id, suspended);
    return {};
  },
);

export const rateLimitsAction = adminAction(
  byId.extend({ rate_limit_live: limit, rate_limit_test: limit }),
  async (admin, { id, ...limits }) => {
    await setRateLimits(admin, id, limits);
    return { notice: "Saved." };
  },
);
