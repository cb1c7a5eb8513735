"use client";

import { type ComponentProps, type ReactNode, useContext, useId } from "react";
import { useLanguage } from "#language";
import { MAX_UPLOAD_BYTES } from "@/lib/form-state";
import type { Language } from "@/lib/language/language";
import { FormStateContext, useComplaint } from "./form-parts";

export interface Labelled {
  name: string;
  label: string;
  help?: ReactNode;
}

interface ControlProps {
  id: string;
  name: string;
  className: string;
  "aria-invalid": boolean;
  "aria-describedby": string;
}

/** A label above a control, with its help or its complaint below. */
export function Frame({
  name,
  label,
  help,
  control,
}: Labelled & { control(props: ControlProps, typed?: string): ReactNode }): ReactNode {
  const { typed } = useContext(FormStateContext);
  const id = useId();
  const complaint = useComplaint(name, label);
  return (
    <div className="flex min-w-0 flex-col gap-1">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      {control(
        { id, name, className: "control", "aria-invalid": Boolean(complaint), "aria-describedby": `${id}-note` },
        typed?.[name]?.[0],
      )}
      <p id={`${id}-note`} className={`text-xs empty:hidden ${complaint ? "font-medium text-bad" : "text-muted"}`}>
        {complaint ?? help}
      </p>
    </div>
  );
}

export function Field({ name, label, help, defaultValue, ...input }: Labelled & ComponentProps<"input">): ReactNode {
  return (
    <Frame
      {...{ name, label, help }}
      control={(props, typed) => <input {...props} defaultValue={typed ?? defaultValue} {...input} />}
    />
  );
}

/** Stops a file that is too large in the browser, where the server could only drop the whole request. */
export function checkFileSize(t: Language, input: HTMLInputElement): void {
  input.setCustomValidity((input.files?.[0]?.size ?? 0) > MAX_UPLOAD_BYTES ? t("This file is larger than 5 MB.") : "");
}

export function FileField(props: Labelled & ComponentProps<"input">): ReactNode {
  const t = useLanguage();
  return <Field {...props} type="file" onChange={({ currentTarget }) => checkFileSize(t, currentTarget)} />;
}

export function TextArea({
  name,
  label,
  help,
  defaultValue,
  ...area
}: Labelled & ComponentProps<"textarea">): ReactNode {
  return (
    <Frame
      {...{ name, label, help }}
      control={(props, typed) => <textarea {...props} rows={3} defaultValue={typed ?? defaultValue} {...area} />}
    />
  );
}

/** The action receives "on", or nothing. */
export function Checkbox({ name, label, checked = false }: Omit<Labelled, "help"> & { checked?: boolean }): ReactNode {
  const { typed } = useContext(FormStateContext);
  return (
    <label className="flex min-h-7 items-center gap-2">
      <input
        type="checkbox"
        name={name}
        defaultChecked={typed ? name in typed : checked}
        className="size-4 accent-action"
      />
      {label}
    </label>
  );
}

/** `options` maps each value to its label. */
export function SelectField({
  name,
  label,
  help,
  options,
  defaultValue,
}: Labelled & { options: [string, string][]; defaultValue?: string }): ReactNode {
  return (
    <Frame
      {...{ name, label, help }}
      control={(props, typed) => (
        <select {...props} defaultValue={typed ?? defaultValue}>
          {options.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      )}
    />
  );
}

/** Several of a list. The action receives `name` as a list, or not at all when none is ticked. */
export function CheckboxGroup({
  name,
  label,
  help,
  options,
  checked = [],
}: Labelled & { options: [string, string][]; checked?: string[] }): ReactNode {
  const { typed } = useContext(FormStateContext);
  const ticked = typed ? (typed[`${name}[]`] ?? []) : checked;
  const complaint = useComplaint(name, label);
  return (
    <fieldset className="min-w-0">
      <legend className="font-medium">{label}</legend>
      <p className={`text-xs ${complaint ? "font-medium text-bad" : "text-muted"}`}>{complaint ?? help}</p>
      <div className="mt-1 grid gap-x-4 sm:grid-cols-2">
        {options.map(([value, text]) => (
          <label key={value} className="flex min-h-7 items-center gap-2">
            <input
              type="checkbox"
              name={`${name}[]`}
              value={value}
              defaultChecked={ticked.includes(value)}
              className="size-4 accent-action"
            />
            {text}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
