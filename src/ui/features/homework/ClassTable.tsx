import { memo, type ReactElement } from "react";
import { count } from "../../../draw/format.ts";
import type { RegisterRow } from "../../../homework/marking/register.ts";
import { titleOf } from "../../../homework/questions/index.ts";
import { Button, PrimaryButton, TextButton } from "../../kit/controls/Button.tsx";
import { csvText, type Separator } from "../../kit/controls/csv.ts";
import { download, fileStem } from "../../kit/controls/download.ts";
import { TableHead } from "../../kit/controls/TableHead.tsx";
import { csvRows, isSuperseded, resultOf, rightAtOnceIn, rightIn } from "./marks-table.ts";
import { Provenance } from "./Provenance.tsx";

const SIGNS = { right: "✓", wrong: "✗", blank: "–" };

type Picking = { onPick(id: string): void };
type RowProps = Picking & { row: RegisterRow; superseded: boolean };

const StudentRow = memo(function StudentRow({ row, superseded, onPick }: RowProps): ReactElement {
  const { student, work } = row.handIn.handIn;
  return (
    <tr>
      <th scope="row">
        <TextButton onClick={() => onPick(row.id)}>{student}</TextButton>
        {superseded && <span className="hint">earlier</span>}
      </th>
      <td>
        <b>{rightIn(row)}</b>
      </td>
      <td>{rightAtOnceIn(row)}</td>
      {row.marks.map((mark, i) => {
        const tries = work[i]?.tries ?? 0;
        return (
          <td key={i} data-result={mark.result} title={`${resultOf(mark, work[i])}; tries: ${tries}`}>
            {SIGNS[mark.result]}
            {tries > 1 && <sup>{tries}</sup>}
          </td>
        );
      })}
    </tr>
  );
});

/** The marks of everyone who did one set of tasks. */
export function ClassTable({ rows, onPick }: Picking & { rows: RegisterRow[] }): ReactElement {
  const { title, tasks } = rows[0].handIn;
  const latest = rows.filter((_, index) => !isSuperseded(rows, index));
  const save = (separator: Separator): void =>
    download(`${fileStem(title)}-marks.csv`, csvText(csvRows(rows), separator), "text/csv");
  return (
    <section className="stack marking-class">
      <div className="row wrapping">
        <h3>
          {title}: {count(latest.length, "student")}
        </h3>
        <span className="spacer" />
        <PrimaryButton onClick={() => save(",")}>Save CSV</PrimaryButton>
        <Button onClick={() => save(";")}>CSV with semicolons</Button>
      </div>
      <Provenance print={rows[0].print} />
      <div className="marking-scroll">
        <table className="ruled marks" aria-label={`Marks for ${title}`}>
          <TableHead
            columns={[
              "Student",
              `Right of ${tasks.length}`,
              "At first try",
              ...tasks.map((task, i) => (
                <abbr key={i} title={titleOf(task)}>
                  {i + 1}
                </abbr>
              )),
            ]}
          />
          <tbody>
            {rows.map((row, index) => (
              <StudentRow key={row.id} row={row} superseded={isSuperseded(rows, index)} onPick={onPick} />
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row" colSpan={3}>
                Students who got it right
              </th>
              {[...tasks.keys()].map((i) => (
                <td key={i}>{latest.filter(({ marks }) => marks[i].result === "right").length}</td>
              ))}
            </tr>
          </tfoot>
        </table>
      </div>
      <p className="hint">
        A raised number counts the tries, as the student’s browser reports them. A name opens its answers.
      </p>
    </section>
  );
}
