import type { ReactNode } from "react";
import { Frame, type FrameProps, Heading } from "@/components/checkout/frame";
import type { AppError } from "@/lib/errors";
import { SIGNED_REQUEST_WORDS, TROUBLES } from "@/lib/messages/signed-request";

interface Props extends FrameProps {
  error: AppError;
  requestId: string;
  isTest: boolean;
}

/** A refused signed payment request: what the shopper should do, and the cause for the shop's developer. */
export function RefusedRequestPage({ t, search, error, requestId, isTest }: Props): ReactNode {
  const words = SIGNED_REQUEST_WORDS[t.locale];
  const trouble = TROUBLES[error.code] ?? "broken";
  return (
    <Frame t={t} search={search} title={words.titles[trouble]} isTest={isTest}>
      <Heading tone="bad">{words.titles[trouble]}</Heading>
      <p>{trouble === "busy" ? words.wait : words.startAgain}</p>
      <div className="lines muted">
        <strong>{words.forTheShop}</strong>
        <p lang="en">{error.message}</p>
        <p className="small">
          <code>{error.code}</code>
          <br />
          <code>{requestId}</code>
        </p>
      </div>
    </Frame>
  );
}
