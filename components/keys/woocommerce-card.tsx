import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import type { ApiScope } from "@/lib/schemas/key";

const SCOPES: ApiScope[] = ["payments:write", "refunds:write", "webhooks:write", "events:read"];

export function WooCommerceCard({ address, zipUrl }: { address: string; zipUrl: string }): ReactNode {
  return (
    <Card
      title="WooCommerce"
      aside={
        <a className={buttonClass()} href={zipUrl} download>
          Download the plugin
        </a>
      }
    >
      <ol className="flex list-decimal flex-col gap-2 pl-5">
        <li>In WordPress, upload the zip under Plugins, Add New Plugin, and activate it.</li>
        <li>
          In its settings, paste this address: <Id value={address} />
        </li>
        <li>
          Paste a key that has these scopes: <code className="text-xs">{SCOPES.join(", ")}</code>
        </li>
      </ol>
    </Card>
  );
}
