import type { ReactNode } from "react";
import { Frame, type FrameProps, Heading } from "@/components/checkout/frame";
import type { AppError, ErrorCode } from "@/lib/errors";
import type { Phrase } from "@/lib/language/language";

const BUSY: Phrase = "This payment cannot be opened just now";
const TITLES: Partial<Record<ErrorCode, Phrase>> = {
  signature_expired: "This payment link has expired",
  signature_replayed: "This payment link was already used",
  rate_limited: BUSY,
  internal_error: BUSY,
};

function titleOf({ code, details }: AppError): Phrase {
  if (code === "signature_expired" && details.param === "exp") return "This payment link was set to last too long";
  return TITLES[code] ?? "This payment link is not valid";
}

interface Props extends FrameProps {
  error: AppError;
  requestId: string;
  isTest: boolean;
}

/** A refused signed payment request: what the shopper should do, and the cause for the shop's developer. */
export function RefusedRequestPage({ t, search, error, requestId, isTest }: Props): ReactNode {
  const title = titleOf(error);
  return (
    <Frame t={t} search={search} title={t(title)} isTest={isTest}>
      <Heading tone="bad">{t(title)}</Heading>
      <p>
        {title === BUSY
          ? t("Wait a minute, then reload this page.")
          : t("Go back to the shop and start the payment again. If you have already paid, do not pay again.")}
      </p>
      <div className="lines muted">
        <strong>{t("For the shop")}</strong>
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
