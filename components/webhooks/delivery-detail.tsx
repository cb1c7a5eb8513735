import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Code } from "@/components/ui/code";
import { Id } from "@/components/ui/copy";
import { Facts } from "@/components/ui/facts";
import { Link } from "@/components/ui/link";
import { formatDateTime } from "@/lib/dates";
import type { Delivery, DeliveryTry } from "@/lib/schemas/webhook";

function Try({ attempt, number, isOpen }: { attempt: DeliveryTry; number: number; isOpen: boolean }): ReactNode {
  const { request, response_status: status } = attempt;
  const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}`);
  return (
    <details open={isOpen} className="border-b px-4 py-3 last:border-0">
      <summary className="tabular-nums marker:text-muted">
        <span className="mr-2 font-medium">Try {number}</span>
        <Badge tone={status !== null && status >= 200 && status < 300 ? "good" : "bad"}>{status ?? "No answer"}</Badge>
        <span className="ml-2 text-muted">
          {formatDateTime(attempt.created_at, "second")} · {attempt.duration_ms} ms
        </span>
      </summary>
      <div className="mt-3 flex flex-col gap-2">
        <h3 className="font-medium">Response</h3>
        <Code>{attempt.error ?? (attempt.response_body || "(empty)")}</Code>
        <h3 className="font-medium">Request</h3>
        <Code>
          {[`POST ${request.url}`, ...headers, "", JSON.stringify(JSON.parse(request.body), null, 2)].join("\n")}
        </Code>
      </div>
    </details>
  );
}

/** `basePath` is the merchant's dashboard, for a reader who may open it. */
export function DeliveryDetail({ delivery, basePath }: { delivery: Delivery; basePath?: string }): ReactNode {
  const { payment_id, tries } = delivery;
  const payment = basePath ? (
    <Link href={`${basePath}/payments/${payment_id}`} className="link font-mono text-xs">
      {payment_id}
    </Link>
  ) : (
    <Id value={payment_id ?? ""} />
  );
  return (
    <>
      <Card>
        <Facts
          rows={[
            ["Endpoint", delivery.url],
            ["Delivery", <Id key="delivery" value={delivery.id} />],
            ["Event", <Id key="event" value={delivery.event_id} />],
            ["Payment", payment_id && payment],
            ["Next try", delivery.next_try_at && formatDateTime(delivery.next_try_at, "second")],
          ]}
        />
      </Card>
      <Card title="Tries" flush>
        {tries.length === 0 && (
          <Empty title="No tries">
            {delivery.status === "pending"
              ? "It is in the queue."
              : "The endpoint was disabled at the time, or the tries are more than 90 days old."}
          </Empty>
        )}
        {tries
          .map((attempt, index) => ({ attempt, number: index + 1 }))
          .toReversed()
          .map(({ attempt, number }) => (
            <Try key={number} attempt={attempt} number={number} isOpen={number === tries.length} />
          ))}
      </Card>
    </>
  );
}
