import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Code } from "@/components/ui/code";
import { Id } from "@/components/ui/copy";
import { Facts } from "@/components/ui/facts";
import { formatDateTime } from "@/lib/dates";
import type { LoggedRequest } from "@/lib/schemas/request-log";

/** Indenting a body that is nested thousands deep would make megabytes of spaces. */
const MAX_INDENTED_LENGTH = 50_000;

function indented(body: string): string {
  try {
    const text = JSON.stringify(JSON.parse(body), null, 2);
    return text.length > MAX_INDENTED_LENGTH ? body : text;
  } catch {
    return body;
  }
}

function Body({ title, body, absence }: { title: string; body: string | null; absence: string }): ReactNode {
  return <Card title={title}>{body ? <Code>{indented(body)}</Code> : <p className="text-muted">{absence}</p>}</Card>;
}

export function RequestDetail({ request }: { request: LoggedRequest }): ReactNode {
  return (
    <>
      <Card>
        <Facts
          rows={[
            ["Request", <Id key="request" value={request.id} />],
            [
              "Path",
              <code key="path" className="text-xs">
                {request.path}
              </code>,
            ],
            ["Error", request.error_code],
            ["Received", formatDateTime(request.created_at, "second")],
            ["Took", `${request.duration_ms} ms`],
            ["Key", <Id key="key" value={request.key_id} />],
            ["Idempotency key", request.idempotency_key],
            ["From", request.client_address],
            ["User agent", request.user_agent],
          ]}
        />
      </Card>
      <Body
        title="Request body"
        body={request.request_body}
        absence="There was none, or the request was refused before it was read."
      />
      <Body
        title="Response body"
        body={request.response_body}
        absence="The answer to a GET that succeeded is not kept."
      />
    </>
  );
}
