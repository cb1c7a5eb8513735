import type { ReactNode } from "react";
import { CopyButton } from "@/components/ui/copy";

export function Word({ children }: { children: ReactNode }): ReactNode {
  return <code className="rounded bg-sunken px-1 py-0.5 text-xs text-ink wrap-anywhere">{children}</code>;
}

/** Text in which backticks mark code. */
export function Prose({ children }: { children: string }): ReactNode {
  return [...children.matchAll(/`([^`]+)`|[^`]+/g)].map(({ 0: text, 1: code, index }) =>
    code ? <Word key={index}>{code}</Word> : text,
  );
}

export function ObjectLink({ name }: { name: string }): ReactNode {
  return (
    <a href={`#object-${name}`} className="link">
      {name}
    </a>
  );
}

export function Snippet({ children }: { children: string }): ReactNode {
  return (
    <div className="flex items-start gap-1 rounded-md bg-sunken p-2 pl-3">
      <pre className="min-w-0 flex-1 py-1 text-xs whitespace-pre-wrap wrap-anywhere">{children}</pre>
      <CopyButton value={children} label="Copy the command" />
    </div>
  );
}

export function anchorOf(title: string): string {
  return title.toLowerCase().replaceAll(" ", "-");
}

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section id={anchorOf(title)} className="flex scroll-mt-6 flex-col gap-4">
      <h2 className="text-xl font-semibold tracking-tight">{title}</h2>
      {children}
    </section>
  );
}
