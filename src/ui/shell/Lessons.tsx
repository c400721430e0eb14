import type { ReactElement } from "react";
import { ChallengeList } from "../features/decide/ChallengeList.tsx";
import { HomeworkShelf } from "../features/homework/HomeworkShelf.tsx";
import { LessonList } from "../features/learn/LessonList.tsx";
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
        </section>
      </div>
    </Dialog>
  );
}
