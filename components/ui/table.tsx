import Link from "next/link";
import type { ReactNode } from "react";
import { LinkProgress } from "./link-progress";

export interface Column<Row> {
  title: string;
  cell(row: Row): ReactNode;
  /** For figures, which line up on the right. */
  right?: boolean;
  /** Takes the spare width, and cuts its text short. */
  grow?: boolean;
  /** The screen width from which the column is shown. */
  from?: keyof typeof SHOWN_FROM;
}

const SHOWN_FROM = { sm: "max-sm:hidden", lg: "max-lg:hidden", xl: "max-xl:hidden" };

interface Props<Row> {
  rows: Row[];
  columns: Column<NoInfer<Row>>[];
  /** Makes each row a link. */
  href?(row: Row): string;
}

function cellClass<Row>({ right, grow, from }: Column<Row>): string {
  const width = grow ? "w-full max-w-0 truncate" : "whitespace-nowrap";
  return `px-2 first:pl-4 last:pr-4 sm:px-3 ${width} ${right ? "text-right" : "text-left"} ${from ? SHOWN_FROM[from] : ""}`;
}

export function Table<Row extends { id: string }>({ rows, columns, href }: Props<Row>): ReactNode {
  return (
    <table className="w-full tabular-nums">
      <thead className="text-xs text-muted">
        <tr>
          {columns.map((column) => (
            <th key={column.title} scope="col" className={`py-2 font-medium ${cellClass(column)}`}>
              {column.title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id} className={`relative border-t ${href ? "hover:bg-page" : ""}`}>
            {columns.map((column, index) => (
              <td key={column.title} className={`h-11 py-1.5 ${cellClass(column)}`}>
                {href && index === 0 ? (
                  <Link href={href(row)} prefetch={false} className="font-medium after:absolute after:inset-0">
                    {column.cell(row)}
                    <LinkProgress />
                  </Link>
                ) : (
                  column.cell(row)
                )}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
