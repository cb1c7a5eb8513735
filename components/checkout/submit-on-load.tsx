"use client";

import { type ReactNode, useEffect, useRef } from "react";

/** Presses the button of the form around it. Without JavaScript, the shopper presses it. */
export function SubmitOnLoad(): ReactNode {
  const marker = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    const form = marker.current?.closest("form");
    // A shopper who came Back wants to stay here.
    if (!form || history.state?.submitted) return;
    history.replaceState({ ...history.state, submitted: true }, "");
    form.requestSubmit(form.querySelector("button"));
  }, []);
  return <span ref={marker} hidden />;
}
