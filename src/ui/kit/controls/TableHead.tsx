import type { ReactElement, ReactNode } from "react";

export function TableHead({ columns }: { columns: readonly ReactNode[] }): ReactElement {
  return (
    <thead>
      <tr>
        {columns.map((heading, place) => (
          <th key={place} scope="col">
            {heading}
          </th>
        ))}
      </tr>
    </thead>
  );
}
