import type { ReactElement } from "react";
import { LECTURE } from "../../lessons/scripts/lecture.ts";
import { ChallengeList } from "../features/decide/ChallengeList.tsx";
import { HomeworkShelf } from "../features/homework/HomeworkShelf.tsx";
import { LessonCard, LessonList } from "../features/learn/LessonList.tsx";
import { Dialog } from "../kit/controls/Dialog.tsx";

export default function Lessons(): ReactElement {
  return (
    <Dialog title="Lessons" wide>
      <div className="columns">
        <section>
          <LessonList />
        </section>
        <section>
          <ChallengeList />
          <HomeworkShelf />
          <h3>For lecturers</h3>
          <LessonCard lesson={LECTURE} />
        </section>
      </div>
    </Dialog>
  );
}
