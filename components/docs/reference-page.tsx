import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Id } from "@/components/ui/copy";
import { Logo } from "@/components/ui/logo";
import type { ApiReference } from "@/lib/api-reference";
import { BASICS, Basics } from "./basics";
import { Fields } from "./fields";
import { Operation } from "./operation";
import { anchorOf, Prose, Section } from "./prose";

function Contents({ groups }: Pick<ApiReference, "groups">): ReactNode {
  return [BASICS, groups.map(({ title }) => title), ["Objects"]].map((titles) => (
    <ul key={titles[0]} className="border-b py-2 last:border-b-0">
      {titles.map((title) => (
        <li key={title}>
          <a
            href={`#${anchorOf(title)}`}
            className="block rounded-md px-2 py-1.5 text-muted hover:bg-sunken hover:text-ink"
          >
            {title}
          </a>
        </li>
      ))}
    </ul>
  ));
}

export function ReferencePage({ reference }: { reference: ApiReference }): ReactNode {
  const { baseUrl, introduction, groups, objects } = reference;
  return (
    <>
      <header className="border-b bg-surface">
        <div className="mx-auto flex max-w-7xl items-center justify-between px-4 py-3 md:px-6">
          <Logo />
          <ButtonLink href="/dashboard">Dashboard</ButtonLink>
        </div>
      </header>
      <div className="mx-auto flex max-w-7xl items-start gap-8 px-4 md:px-6">
        <nav
          aria-label="Contents"
          className="sticky top-0 hidden max-h-dvh w-48 shrink-0 overflow-y-auto py-5 md:block"
        >
          <Contents groups={groups} />
        </nav>
        <main className="flex min-w-0 flex-1 flex-col gap-10 py-8">
          <div className="flex flex-col gap-3">
            <h1 className="text-2xl font-semibold tracking-tight">API reference</h1>
            <p className="max-w-3xl text-muted">
              <Prose>{introduction}</Prose>
            </p>
            <p className="flex flex-wrap items-center gap-x-4 gap-y-1">
              <Id value={baseUrl} />
              <a href={`${baseUrl}/openapi.json`} className="link">
                OpenAPI 3.1 document
              </a>
            </p>
            <details className="rounded-lg border bg-surface px-2 md:hidden">
              <summary className="p-2 font-medium">Contents</summary>
              <nav aria-label="Contents">
                <Contents groups={groups} />
              </nav>
            </details>
          </div>
          <Basics reference={reference} />
          {groups.map(({ title, operations }) => (
            <Section key={title} title={title}>
              {operations.map((operation) => (
                <Operation key={operation.id} operation={operation} />
              ))}
            </Section>
          ))}
          <Section title="Objects">
            {objects.map(({ name, fields }) => (
              <article key={name} id={`object-${name}`} className="scroll-mt-6 rounded-lg border bg-surface">
                <h3 className="border-b px-4 py-3 text-base font-semibold">{name}</h3>
                <div className="p-4">
                  <Fields fields={fields} />
                </div>
              </article>
            ))}
          </Section>
        </main>
      </div>
    </>
  );
}
