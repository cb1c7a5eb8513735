import type { ReactNode } from "react";
import type { Order, Problem } from "@/lib/checkout";
import { checkoutPath } from "@/lib/paths";
import { Frame, type FrameProps, Heading } from "./frame";

export function ProblemPage({
  t,
  search,
  problem,
  order,
}: FrameProps & { problem: Problem; order?: Order }): ReactNode {
  const { title, advice } = t.problems[problem];
  return (
    <Frame t={t} search={search} title={title} seller={order?.seller} isTest={order?.isTest ?? false}>
      <Heading tone="bad">{title}</Heading>
      <p>{advice}</p>
      {order && (
        <a className="button quiet" href={checkoutPath(order.id)}>
          {t.seeStatus}
        </a>
      )}
    </Frame>
  );
}
