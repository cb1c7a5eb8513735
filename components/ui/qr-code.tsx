import type { ReactNode } from "react";
import { encode } from "uqr";

/** Always black on white, with the quiet zone that scanners need. */
export function QrCode({ value, label, size }: { value: string; label: string; size: number | string }): ReactNode {
  const code = encode(value, { ecc: "M", border: 4 });
  const squares = code.data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : [])));
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${code.size} ${code.size}`}
      width={size}
      shapeRendering="crispEdges"
    >
      <rect width="100%" height="100%" fill="#fff" />
      <path d={squares.join("")} fill="#000" />
    </svg>
  );
}
