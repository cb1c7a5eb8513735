"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { dashboardPath } from "@/lib/paths";
import {
  groupSubscriptionForm,
  planEditForm,
  planForm,
  subscriptionEditForm,
  subscriptionForm,
} from "@/lib/schemas/plan-forms";
import { byId, memberAction } from "@/server/accounts/auth/member-action";
import { getLanguage } from "@/server/accounts/preferences/language";
import {
  cancelSubscription,
  changeSubscription,
  createSubscription,
  pauseSubscription,
  resumeSubscription,
  subscribeGroup,
} from "@/server/selling/subscriptions/manage";
import { changePlan, createPlan } from "@/server/selling/subscriptions/plans";

export const createPlanAction = memberAction("manage_billing", planForm, async ({ tenant }, input) => {
  redirect(dashboardPath(tenant, `/plans/${(await createPlan(tenant, input)).id}`));
});

export const editPlanAction = memberAction("manage_billing", planEditForm, async ({ tenant }, { id, ...change }) => {
  await changePlan(tenant, id, change);
  redirect(dashboardPath(tenant, `/plans/${id}`));
});

export const archivePlanAction = memberAction(
  "manage_billing",
  byId.extend({ archived: z.stringbool() }),
  async ({ tenant }, { id, archived }) => {
    await changePlan(tenant, id, { archived });
    return {};
  },
);

export const subscribeGroupAction = memberAction("manage_billing", groupSubscriptionForm, async ({ tenant }, input) => {
  const [{ ids }, t] = await Promise.all([subscribeGroup(tenant, input), getLanguage()]);
  const count = ids.length;
  return {
    notice:
      count === 0
        ? t("Everyone in this group is on the plan already, or has left it.")
        : t("{count, plural, one {# customer is} other {# customers are}} now on this plan.", { count }),
  };
});

export const startSubscriptionAction = memberAction(
  "manage_billing",
  subscriptionForm,
  async ({ tenant }, { once, ...input }) => {
    await createSubscription(tenant, input, once);
    return { notice: (await getLanguage())("The subscription has started.") };
  },
);

export const changeSubscriptionAction = memberAction(
  "manage_billing",
  subscriptionEditForm,
  async ({ tenant }, { id, ...change }) => {
    await changeSubscription(tenant, id, change);
    return { notice: (await getLanguage())("Saved. It applies from the next period.") };
  },
);

export const pauseSubscriptionAction = memberAction("manage_billing", byId, async ({ tenant }, { id }) => {
  await pauseSubscription(tenant, id);
  return {};
});

export const resumeSubscriptionAction = memberAction("manage_billing", byId, async ({ tenant }, { id }) => {
  await resumeSubscription(tenant, id);
  return {};
});

export const cancelSubscriptionAction = memberAction(
  "manage_billing",
  byId.extend({ when: z.enum(["now", "period_end"]) }),
  async ({ tenant }, { id, when }) => {
    await cancelSubscription(tenant, id, when === "period_end");
    return {};
  },
);
