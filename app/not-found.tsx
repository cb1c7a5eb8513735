import type { ReactNode } from "react";

// Next renders the nearest one of these along with every page, and its own is large. The site has a fuller one.
export default function NotFound(): ReactNode {
  return <h1>404</h1>;
}
