"use client";

import { useEffect } from "react";

/** A receipt's Print is a link to a page with this, because a provider's return is answered without any script. */
export function PrintOnLoad(): null {
  useEffect(() => {
    // So that neither a reload nor a shared URL prints again.
    history.replaceState(history.state, "", location.pathname);
    print();
  }, []);
  return null;
}
