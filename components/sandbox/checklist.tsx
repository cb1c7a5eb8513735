import { Circle, CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import type { ChecklistStep } from "@/lib/schemas/sandbox";

export function Checklist({ steps }: { steps: ChecklistStep[] }): ReactNode {
  const done = steps.filter(({ isDone }) => isDone).length;
  return (
    <Card
      title="Go-live checklist"
      aside={<Badge tone={done === steps.length ? "good" : "quiet"}>{`${done} of ${steps.length}`}</Badge>}
    >
      <ol className="flex flex-col gap-3">
        {steps.map(({ name, title, hint, isDone }) => (
          <li key={name} className="flex gap-2.5">
            {isDone ? (
              <CircleCheck size={18} role="img" aria-label="Done" className="mt-px shrink-0 text-good" />
            ) : (
              <Circle size={18} role="img" aria-label="To do" className="mt-px shrink-0 text-muted" />
            )}
            <div>
              <p className="font-medium">{title}</p>
              {!isDone && <p className="text-muted">{hint}</p>}
            </div>
          </li>
        ))}
      </ol>
    </Card>
  );
}
