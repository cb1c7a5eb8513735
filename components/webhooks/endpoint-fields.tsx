import type { ReactNode } from "react";
import { CheckboxGroup, Field } from "@/components/ui/field";
import { eventType } from "@/lib/schemas/event";
import type { WebhookEndpoint } from "@/lib/schemas/webhook";

export function EndpointFields({ endpoint }: { endpoint?: WebhookEndpoint }): ReactNode {
  return (
    <>
      <Field
        name="url"
        label="Endpoint URL"
        inputMode="url"
        placeholder="https://shop.example/webhooks"
        defaultValue={endpoint?.url}
        required
      />
      <CheckboxGroup
        name="events"
        label="Events"
        help="Tick none to get them all."
        options={eventType.exclude(["webhook_endpoint.test"]).options.map((type) => [type, type])}
        checked={endpoint?.events ?? []}
      />
    </>
  );
}
