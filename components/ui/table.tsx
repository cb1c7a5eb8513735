import type { ReactNode } from "react";
import { Link } from "./link";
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
  /** Its place on a phone, where a table whose columns have places stacks each row in three lines. */
  place?: keyof typeof PLACES;
}

const SHOWN_FROM = { sm: "max-sm:hidden", lg: "max-lg:hidden", xl: "max-xl:hidden" };

const PLACES = {
  who: "max-sm:col-[1/3] max-sm:row-1 max-sm:font-medium",
  amount: "max-sm:col-3 max-sm:row-1",
  what: "max-sm:col-[1/3] max-sm:row-2 max-sm:text-muted",
  status: "max-sm:col-3 max-sm:row-[2/4] max-sm:justify-self-end max-sm:pt-0.5",
  when: "max-sm:col-1 max-sm:row-3 max-sm:text-xs max-sm:text-muted",
  how: "max-sm:col-2 max-sm:row-3 max-sm:truncate max-sm:text-xs max-sm:text-muted",
};
const STACKED_ROW =
  "max-sm:grid max-sm:grid-cols-[auto_minmax(0,1fr)_auto] max-sm:gap-x-2 max-sm:px-4 max-sm:py-2.5 first:max-sm:border-t-0";

interface Props<Row> {
  rows: Row[];
  columns: Column<NoInfer<Row>>[];
  /** Makes each row a link. */
  href?(row: Row): string;
}

function cellClass<Row>({ right, grow, from, place }: Column<Row>, isStacked: boolean): string {
  const align = right ? "text-right" : "text-left";
  if (!isStacked) {
    const width = grow ? "w-full max-w-0 truncate" : "whitespace-nowrap";
    return `px-2 py-1.5 first:pl-4 last:pr-4 sm:px-3 ${width} ${align} ${from ? SHOWN_FROM[from] : ""}`;
  }
  const width = grow ? "truncate sm:w-full sm:max-w-0" : "whitespace-nowrap";
  const onPhone = place ? PLACES[place] : "max-sm:hidden";
  return `sm:px-3 sm:py-1.5 sm:first:pl-4 sm:last:pr-4 ${width} ${align} ${onPhone} ${from ? SHOWN_FROM[from] : ""} ${place && from ? "max-sm:block!" : ""}`;
}

export function Table<Row extends { id: string }>({ rows, columns, href }: Props<Row>): ReactNode {
  const isStacked = columns.some(({ place }) => place);
  return (
    <table className="w-full tabular-nums">
      <thead className={`text-xs text-muted ${isStacked ? "max-sm:hidden" : ""}`}>
        <tr>
          {columns.map((column) => (
            <th key={column.title} scope="col" className={`h-9 font-medium ${cellClass(column, isStacked)}`}>
              {column.title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr
            key={row.id}
            className={`relative border-t ${href ? "hover:bg-page" : ""} ${isStacked ? STACKED_ROW : ""}`}
          >
            {columns.map((column, index) => (
              <td key={column.title} className={`${isStacked ? "sm:h-11" : "h-11"} ${cellClass(column, isStacked)}`}>
                {href && index === 0 ? (
                  <Link href={href(row)} className="font-medium after:absolute after:inset-0">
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
