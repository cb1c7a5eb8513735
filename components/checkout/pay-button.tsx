"use client";

import type { ComponentProps, ReactNode } from "react";
import { useFormStatus } from "react-dom";

export function PayButton(props: ComponentProps<"button">): ReactNode {
  return <button type="submit" name="provider" className="row" disabled={useFormStatus().pending} {...props} />;
}
