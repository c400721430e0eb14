import type { ReactNode } from "react";
import type { Lesson } from "../../../lessons/schema.ts";
import { RichText } from "../../kit/text/RichText.tsx";

interface TaskTextProps {
  text?: string;
  /** The lesson's. Before version 3 a task's words are plain text. */
  version: Lesson["version"];
  lead?: string;
  /** They follow the text. */
  children?: ReactNode;
}

/** A paragraph of a task's own words, if it has any. */
export const TaskText = ({ text = "", version, lead, children }: TaskTextProps): ReactNode =>
  (text || children) && (
    <p className="task-prose">
      {lead && <i>{lead} </i>}
      {version < 3 ? text : <RichText text={text} />} {children}
    </p>
  );
