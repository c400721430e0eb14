import { useEffect, useEffectEvent, useState } from "react";
import type { HomeworkService } from "../../../homework/service.ts";
import { messageOf } from "../../../state/notice-store.ts";
import HomeworkWorker from "../../../worker/homework.worker.ts?worker";
import { type Supervisor, supervise, type WorkerCall } from "../../../worker/supervisor.ts";
import { usePending } from "../controls/pending.ts";

export type Call<Answer> = WorkerCall<HomeworkService, Answer>;

export const createChecker = (): Supervisor<HomeworkService>["call"] =>
  supervise<HomeworkService>(() => new HomeworkWorker()).call;

/** For the student's and the author's short calls. Marking has its own. */
export const check = createChecker();

interface Checked<Answer> {
  answer: Answer | null;
  fault: string | null;
  /** Whether these are of an earlier subject. */
  stale: boolean;
}

/** The checker's answer about `subject`. Of subjects that come faster than answers, as in a drag, only the last is asked. */
export function useChecked<Answer>(subject: unknown, ask: Call<Answer>): Checked<Answer> {
  const [last, setLast] = useState<{ subject: unknown; answer: Answer | null; fault: string | null } | null>(
    null,
  );
  const askNow = useEffectEvent(ask);
  useEffect(() => {
    let wanted = true;
    check(
      async (service) => wanted && setLast({ subject, answer: await askNow(service), fault: null }),
    ).catch((error) => setLast({ subject, answer: null, fault: messageOf(error) }));
    return () => {
      wanted = false;
    };
  }, [subject]);
  const stale = last?.subject !== subject;
  usePending(stale);
  return { answer: last?.answer ?? null, fault: last?.fault ?? null, stale };
}
