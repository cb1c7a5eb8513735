import type { ReactNode } from "react";
import { WholeAmounts } from "@/components/ui/whole-amounts";

export interface Choice {
  value: string;
  /** Its price, and how many are left. */
  note: string;
  disabled?: boolean;
  /** Choosing it hides the address. */
  pickup?: boolean;
}

export interface OrderField {
  name: string;
  label: string;
  start?: string;
  choices?: Choice[];
  required?: boolean;
  maxLength?: number;
  inputMode?: "decimal" | "numeric" | "tel" | "email";
  autoComplete?: string;
}

interface Props {
  fields: OrderField[];
  typed?: Record<string, string>;
  complaints?: Record<string, string>;
}

export function OrderFields({ fields, typed, complaints }: Props): ReactNode {
  return fields.map(({ name, label, start, choices, ...input }) => {
    const value = typed?.[name] ?? start;
    const complaint = complaints?.[name];
    const shared = { name, required: true, "aria-describedby": complaint && `${name}-note` };
    const note = complaint && (
      <p id={`${name}-note`} role="alert" className="complaint">
        {complaint}
      </p>
    );
    return choices ? (
      <fieldset key={name} className="field">
        <legend>{label}</legend>
        {note}
        {choices.map((choice) => (
          <label key={choice.value} className="row choice">
            <input
              {...shared}
              type="radio"
              className={choice.pickup ? "pickup" : undefined}
              value={choice.value}
              disabled={choice.disabled}
              defaultChecked={choice.value === value && !choice.disabled}
            />
            {choice.value}
            <small>
              <WholeAmounts text={choice.note} />
            </small>
          </label>
        ))}
      </fieldset>
    ) : (
      <div key={name} className="field">
        <label htmlFor={name}>{label}</label>
        <input {...shared} id={name} defaultValue={value} aria-invalid={Boolean(complaint)} {...input} />
        {note}
      </div>
    );
  });
}
