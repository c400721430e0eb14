import type { ReactElement } from "react";
import { encode } from "uqr";

/** What the largest QR code holds. */
const CAPACITY = 2953;

/** Black on white in both themes, which is what cameras expect. */
export function QrCode({ link }: { link: string }): ReactElement {
  if (link.length > CAPACITY)
    return <p className="hint">This link is too long for a QR code. Send the link or a file.</p>;
  const { data, size } = encode(link, { ecc: "L", border: 4 });
  const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <svg
      style={{ width: "100%", maxHeight: "72dvh" }}
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code of the link"
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={modules} fill="#000" />
    </svg>
  );
}
