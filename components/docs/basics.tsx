import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import type { ApiReference } from "@/lib/api-reference";
import { Fields, Words } from "./fields";
import { ObjectLink, Prose, Section, Snippet } from "./prose";

function Rows({ rows }: { rows: { term: string; detail: ReactNode }[] }): ReactNode {
  return (
    <Card flush>
      <dl className="divide-y">
        {rows.map(({ term, detail }) => (
          <div key={term} className="grid grid-cols-1 gap-x-4 gap-y-1 px-4 py-3 sm:grid-cols-[12rem_minmax(0,1fr)]">
            <dt className="font-semibold">{term}</dt>
            <dd className="flex flex-col gap-1.5 text-muted">{detail}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}

function Paragraph({ children }: { children: string }): ReactNode {
  return (
    <p className="max-w-3xl text-muted">
      <Prose>{children}</Prose>
    </p>
  );
}

export const BASICS = ["Getting started", "Authentication", "Headers", "Lists", "Errors", "Webhooks"];

export function Basics({ reference }: { reference: ApiReference }): ReactNode {
  const { firstSteps, authentication, headers, errors, webhooks } = reference;
  return (
    <>
      <Section title="Getting started">
        <Card flush>
          <ol className="divide-y">
            {firstSteps.map(({ text, code }, index) => (
              <li key={text} className="grid grid-cols-1 items-start gap-3 p-4 lg:grid-cols-[2fr_3fr] lg:gap-6">
                <p className="flex gap-3">
                  <span className="grid size-6 shrink-0 place-items-center rounded-full bg-accent-soft text-xs font-semibold text-accent">
                    {index + 1}
                  </span>
                  <span className="pt-0.5">
                    <Prose>{text}</Prose>
                  </span>
                </p>
                <Snippet>{code}</Snippet>
              </li>
            ))}
          </ol>
        </Card>
      </Section>
      <Section title="Authentication">
        <Rows
          rows={authentication.map((way) => ({ term: way.title, detail: <Paragraph>{way.description}</Paragraph> }))}
        />
      </Section>
      <Section title="Headers">
        <Card>
          <Fields fields={headers} />
        </Card>
      </Section>
      <Section title="Lists">
        <Paragraph>
          A list comes newest first, in `data`. While `has_more` is true, ask again with the last object's id as
          `starting_after`.
        </Paragraph>
      </Section>
      <Section title="Errors">
        <p className="text-muted">
          A refusal's body is an <ObjectLink name="Error" />, with one of these codes.
        </p>
        <Rows
          rows={errors.map(({ status, description, codes }) => ({
            term: String(status),
            detail: (
              <>
                <Paragraph>{description}</Paragraph>
                <Words words={codes} />
              </>
            ),
          }))}
        />
      </Section>
      <Section title="Webhooks">
        <p className="max-w-3xl text-muted">
          Each <ObjectLink name="Event" /> is posted to your endpoints, signed by Standard Webhooks. Check the signature
          against the raw body, and answer 2xx. An event can arrive twice, or out of order.
        </p>
        <Rows
          rows={webhooks.events.map(({ type, description, object }) => ({
            term: type,
            detail: (
              <p>
                {description} {object && <ObjectLink name={object} />}
              </p>
            ),
          }))}
        />
        <Card>
          <Fields fields={webhooks.headers} />
        </Card>
      </Section>
    </>
  );
}
