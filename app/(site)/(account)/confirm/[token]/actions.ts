"use server";

import { refresh } from "next/cache";
import { z } from "zod";
import { text } from "@/lib/schemas/fields";
import { confirmRecipient } from "@/server/notices/alerts/confirm";
import { currentApp } from "@/server/platform/app";
import { formAction } from "@/server/platform/http/form";

export const confirmAlertsAction = formAction(z.object({ token: text(64) }), async ({ token }) => {
  await confirmRecipient(currentApp(), token);
  refresh();
  return {};
});
