import { unstable_rethrow } from "next/navigation";
import type { z } from "zod";
import { complaintsOf } from "@/lib/complaints";
import { AppError } from "@/lib/errors";
import type { FormState } from "@/lib/form-state";
import { check } from "@/lib/parse";
import { cleanTyped } from "@/lib/text";
import { currentApp } from "@/server/platform/app";
import { noteFormRead } from "./unread-form";

/** These never travel back to the browser, even to refill a form. */
const SECRET_FIELD = /secret|password|token|pfx|_key$/;

function typedValues(form: FormData): Record<string, string[]> {
  const names = [...new Set(form.keys())].filter((name) => !name.startsWith("$ACTION") && !SECRET_FIELD.test(name));
  return Object.fromEntries(
    names.map((name) => [name, form.getAll(name).filter((value) => typeof value === "string")]),
  );
}

/** A form as an object. An empty field is absent, and a name that ends in `[]` gives a list. */
function formInput(form: FormData): Record<string, unknown> {
  const input = new Map<string, unknown>();
  for (const [name, value] of form) {
    const isEmpty = typeof value === "string" ? cleanTyped(value) === "" : value.size === 0;
    if (isEmpty || name.startsWith("$ACTION")) continue;
    if (name.endsWith("[]")) input.set(name.slice(0, -2), form.getAll(name));
    else input.set(name, value);
  }
  return Object.fromEntries(input);
}

function failure(error: unknown): FormState {
  if (!(error instanceof AppError)) {
    currentApp().log.error({ err: error }, "server action failed");
    return { error: "Something went wrong on our side. What you typed is still here; please try again." };
  }
  const complaints = complaintsOf(error);
  return complaints ? { complaints } : { error: error.message };
}

/** Runs a server action's body, and turns whatever goes wrong into something that the form can show. */
export async function answerForm(form: FormData, work: () => Promise<FormState>): Promise<FormState> {
  noteFormRead(form);
  const state = await work().catch((error: unknown) => {
    // A redirect travels as an exception.
    unstable_rethrow(error);
    return failure(error);
  });
  return state.error || state.complaints ? { ...state, typed: typedValues(form) } : state;
}

/** Parses a form and hands it on, or answers every complaint at once. */
export async function withInput<Input>(
  schema: z.ZodType<Input>,
  form: FormData,
  work: (input: Input) => Promise<FormState>,
): Promise<FormState> {
  const result = check(schema, formInput(form));
  if ("value" in result) return work(result.value);
  return {
    complaints: Object.fromEntries(
      result.problems
        .toReversed()
        .map(({ field, complaint }) => [form.has(field) ? field : field.split(".")[0], complaint]),
    ),
  };
}

/** A server action that needs no membership. */
export function formAction<Input>(
  schema: z.ZodType<Input>,
  work: (input: Input) => Promise<FormState>,
): (previous: FormState, form: FormData) => Promise<FormState> {
  return (_, form) => answerForm(form, () => withInput(schema, form, work));
}
