"use client";

import { type ReactNode, useEffect, useState } from "react";
import { randomText } from "@/lib/ids";

/**
 * Makes a form that is sent twice act once. `seed` is new each time that the server renders the page. The browser adds
 * its own part, because "Back" shows the page again without asking the server, and that use is a new one.
 */
export function OnceField({ seed }: { seed: string }): ReactNode {
  const [visit, setVisit] = useState("");
  useEffect(() => setVisit(randomText(12)), []);
  return <input type="hidden" name="once" value={seed + visit} />;
}
