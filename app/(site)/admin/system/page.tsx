import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Channels } from "@/components/admin/channel-health";
import { FailingJobs, ProviderErrors, Queues } from "@/components/admin/system-tables";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { checkHealth } from "@/server/platform/http/health";
import { requireAdmin } from "@/server/runtime/admin/access";
import { readChannelHealth, readPausedChannels } from "@/server/runtime/admin/channels";
import { readFailingJobs, readProviderErrors, readQueues } from "@/server/runtime/admin/system";

export const metadata: Metadata = { title: "System" };

export default async function System(): Promise<ReactNode> {
  const admin = await requireAdmin();
  const [queues, failing, providers, channels, pauses, health] = await Promise.all([
    readQueues(admin),
    readFailingJobs(admin),
    readProviderErrors(admin),
    readChannelHealth(admin),
    readPausedChannels(admin),
    checkHealth(admin.app),
  ]);
  return (
    <>
      <AutoRefresh seconds={10} />
      <PageHeader title="System" lead="A queue whose oldest job keeps ageing needs another worker." />
      {!health.worker && (
        <Notice tone="bad">
          No worker is running, so nothing is polled or delivered. Start one with “bhuktani worker”.
        </Notice>
      )}
      <FailingJobs jobs={failing} />
      <Queues queues={queues} />
      <ProviderErrors providers={providers} />
      <Channels channels={channels} pauses={pauses} />
    </>
  );
}
