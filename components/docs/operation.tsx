import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { Code } from "@/components/ui/code";
import type { OperationDoc } from "@/lib/api-reference";
import { Fields } from "./fields";
import { ObjectLink, Prose, Snippet, Word } from "./prose";

const METHOD_TONES: Record<string, Tone> = { GET: "info", POST: "good", PATCH: "warn", DELETE: "bad" };

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-col gap-2">
      <h4 className="text-xs font-semibold tracking-wide text-muted uppercase">{title}</h4>
      {children}
    </div>
  );
}

export function Operation({ operation }: { operation: OperationDoc }): ReactNode {
  const { id, method, path, summary, description, scope, isTestOnly, inputs, curl, answer } = operation;
  return (
    <article id={id} className="scroll-mt-6 rounded-lg border bg-surface">
      <header className="flex flex-col gap-2 border-b px-4 py-3">
        <h3 className="text-base font-semibold">
          <a href={`#${id}`} className="hover:underline">
            {summary}
          </a>
        </h3>
        <p className="flex flex-wrap items-center gap-2">
          <Badge tone={METHOD_TONES[method] ?? "quiet"}>{method}</Badge>
          <code className="text-xs wrap-anywhere">{path}</code>
          {isTestOnly && <Badge tone="warn">Test mode only</Badge>}
          {scope && (
            <span className="text-xs text-muted sm:ml-auto">
              Scope <Word>{scope}</Word>
            </span>
          )}
        </p>
      </header>
      <div className="grid grid-cols-1 gap-6 p-4 lg:grid-cols-2">
        <div className="flex flex-col gap-5">
          {description && (
            <p>
              <Prose>{description}</Prose>
            </p>
          )}
          {inputs.map(({ title, fields }) => (
            <Part key={title} title={title}>
              <Fields fields={fields} />
            </Part>
          ))}
          <Part title={`Answer: ${answer.status}`}>
            {answer.object && (
              <p>
                The <ObjectLink name={answer.object} /> object.
              </p>
            )}
            {answer.fields.length > 0 && <Fields fields={answer.fields} />}
            {!answer.example && <p>{answer.description}</p>}
          </Part>
        </div>
        <div className="flex flex-col gap-3">
          <Snippet>{curl}</Snippet>
          {answer.example && (
            <details>
              <summary className="py-1 font-medium text-muted hover:text-ink">The answer's shape</summary>
              <Code>{answer.example}</Code>
            </details>
          )}
        </div>
      </div>
    </article>
  );
}
