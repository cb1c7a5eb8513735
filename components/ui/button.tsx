import type { ComponentProps, ReactNode } from "react";
import { Link } from "./link";
import { LinkProgress } from "./link-progress";

const LOOKS = {
  primary: "bg-action text-white hover:brightness-110",
  plain: "border border-edge bg-surface hover:bg-sunken",
  danger: "bg-danger text-white hover:brightness-110",
};

export type Look = keyof typeof LOOKS;

export function buttonClass(look: Look = "plain"): string {
  return `inline-flex min-h-10 sm:min-h-9 items-center justify-center gap-1.5 rounded-md px-3 font-medium whitespace-nowrap shadow-xs disabled:cursor-progress disabled:opacity-70 aria-disabled:cursor-progress aria-disabled:opacity-70 ${LOOKS[look]}`;
}

export function Button({ look, className = "", ...props }: ComponentProps<"button"> & { look?: Look }): ReactNode {
  return <button type="button" className={`${buttonClass(look)} ${className}`} {...props} />;
}

export function ButtonLink({ look, children, ...props }: ComponentProps<typeof Link> & { look?: Look }): ReactNode {
  return (
    <Link className={buttonClass(look)} {...props}>
      {children}
      <LinkProgress />
    </Link>
  );
}
