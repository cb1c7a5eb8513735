import type { ReactNode } from "react";
import { StatusBadge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Table } from "@/components/ui/table";
import type { WebhookEndpoint } from "@/lib/schemas/webhook";

export function EndpointTable({ endpoints, basePath }: { endpoints: WebhookEndpoint[]; basePath: string }): ReactNode {
  return (
    <Card flush>
      {endpoints.length === 0 ? (
        <Empty title="No endpoints yet">
          Add your server's address, and it hears of every payment, even when the shopper closes the tab.
        </Empty>
      ) : (
        <Table
          rows={endpoints}
          href={({ id }) => `${basePath}/webhooks/${id}`}
          columns={[
            { title: "Endpoint", grow: true, cell: ({ url }) => url },
            { title: "Events", from: "sm", right: true, cell: ({ events }) => events?.length ?? "All" },
            { title: "Status", cell: ({ status }) => <StatusBadge status={status} /> },
          ]}
        />
      )}
    </Card>
  );
}
