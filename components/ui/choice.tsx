"use client";

import type { ReactNode } from "react";
import { Frame, type Labelled } from "./field";

interface Props extends Labelled {
  value: string;
  /** Each value, with its label. */
  options: [string, string][];
  onChoose(value: string): void;
}

/** A select that acts as soon as it changes. */
export function Choice({ value, options, onChoose, ...frame }: Props): ReactNode {
  return (
    <Frame
      {...frame}
      control={(props) => (
        <select {...props} value={value} onChange={(event) => onChoose(event.currentTarget.value)}>
          {options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      )}
    />
  );
}
