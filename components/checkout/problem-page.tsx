import type { ReactNode } from "react";
import type { Order, Problem } from "@/lib/checkout";
import { checkoutPath } from "@/lib/paths";
import { Frame, type FrameProps, Heading } from "./frame";
import { PROBLEMS } from "./wording";

export function ProblemPage({
  t,
  search,
  problem,
  order,
}: FrameProps & { problem: Problem; order?: Order }): ReactNode {
  const { title, advice } = PROBLEMS[problem];
  return (
    <Frame t={t} search={search} title={t(title)} seller={order?.seller} isTest={order?.isTest ?? false}>
      <Heading tone="bad">{t(title)}</Heading>
      <p>{t(advice)}</p>
      {order && (
        <a className="button quiet" href={checkoutPath(order.id)}>
          {t("See this payment's status")}
        </a>
      )}
    </Frame>
  );
}
