import type { ReactNode } from "react";
import type { FieldDoc } from "@/lib/api-reference";
import { ObjectLink, Prose, Word } from "./prose";

export function Words({ words }: { words: string[] }): ReactNode {
  return (
    <p className="flex flex-wrap gap-1">
      {words.map((word) => (
        <Word key={word}>{word}</Word>
      ))}
    </p>
  );
}

function TypeName({ type, objects }: Pick<FieldDoc, "type" | "objects">): ReactNode {
  return [...type.matchAll(/\w+|\W+/g)].map(({ 0: word, index }) =>
    objects.includes(word) ? <ObjectLink key={index} name={word} /> : word,
  );
}

export function Fields({ fields }: { fields: FieldDoc[] }): ReactNode {
  return (
    <ul className="divide-y">
      {fields.map((field) => (
        <li key={field.name} className="flex flex-col gap-1 py-2 first:pt-0 last:pb-0">
          <p className="flex flex-wrap items-baseline gap-x-2 text-xs">
            <code className="font-semibold">{field.name}</code>
            <span className="text-muted">
              <TypeName type={field.type} objects={field.objects} />
            </span>
            {field.required && <span className="font-medium text-warn">required</span>}
          </p>
          {field.description && (
            <p className="text-muted">
              <Prose>{field.description}</Prose>
            </p>
          )}
          {field.values.length > 0 && <Words words={field.values} />}
          {field.fields.length > 0 && (
            <div className="mt-1 border-l-2 pl-3">
              <Fields fields={field.fields} />
            </div>
          )}
        </li>
      ))}
    </ul>
  );
}
