/** Questions about how a run ends. */

import { ownValue } from "../../scene/compile.ts";
import { summaryOf } from "../../scene/run-labels.ts";
import { coordinateNames, ENDING_WORDS } from "./names.ts";
import { about, choosing, type QuestionRecord } from "./question.ts";
import { storedTitle } from "./stored-title.ts";

const TIE = "They tie";

export const WINNER: QuestionRecord = {
  kind: "predict",
  label: "Which run needs fewer iterations",
  needs: "rival to compare with, or neither passes its stopping test",
  within: null,
  panel: "progress",
  topics: [],
  ...about(["end"], ({ endings }) => {
    const arrived = endings.filter(({ end }) => end.status === "stationary");
    if (endings.length < 2 || arrived.length === 0) return null;
    const fewest = Math.min(...arrived.map(({ end }) => end.iteration));
    const winners = arrived.filter(({ end }) => end.iteration === fewest);
    const values = endings.map(({ run }, i) => storedTitle(run, endings[1 - i].run));
    return {
      prompt: "Which passes its stopping test in fewer iterations?",
      given: [],
      ...choosing(winners.length > 1 ? TIE : values[endings.indexOf(winners[0])], [
        ...endings.map(({ run, end }, i) => ({
          value: values[i],
          label: run.title,
          reason:
            end.status === "stationary"
              ? `Follow each run in your head. ${summaryOf(run) && `${run.title}: ${summaryOf(run)}`}`
              : "A run that never passes its stopping test cannot win.",
        })),
        { value: TIE, label: TIE, reason: "Look for the first point at which the two methods would differ." },
      ]),
      working: endings.map(({ run, end }) => ({
        words: `${run.title} ${ENDING_WORDS[end.status]} at iteration ${end.iteration}.`,
        parts: [],
      })),
    };
  }),
};

const ENDING_CHOICES = [
  {
    status: "stationary",
    value: "It passes its stopping test",
    reason:
      "That needs a point at which the method can prove that it is optimal, and a way to get there in time.",
  },
  {
    status: "stalled",
    value: "It stalls",
    reason: "A run stalls only when it can neither move nor prove that its point is optimal.",
  },
  {
    status: "iteration-limit",
    value: "It reaches the iteration limit",
    reason: "That needs a run that is still going after so many iterations.",
  },
  {
    status: "unbounded",
    value: "It finds f unbounded",
    reason: "That needs a feasible ray along which $f$ improves without end.",
  },
] as const;

export const OUTCOME: QuestionRecord = {
  kind: "predict",
  label: "How the run ends",
  needs: "end",
  within: null,
  panel: "result",
  topics: ["end"],
  ...about(["end"], ({ event, run }) => ({
    prompt: "How will the run end?",
    given: [`The iteration limit is ${run.parameters.maxIterations}`],
    ...choosing(
      ENDING_CHOICES.find(({ status }) => status === event.status)?.value ?? "",
      ENDING_CHOICES.map(({ status, ...choice }) => ({ ...choice, label: `It ${ENDING_WORDS[status]}` })),
    ),
  })),
};

export const ITERATIONS: QuestionRecord = {
  kind: "predict",
  label: "How many iterations it takes",
  needs: "end",
  within: "25%",
  panel: "progress",
  topics: [],
  ...about(["end"], ({ event }) => ({
    form: "numbers",
    prompt: "How many iterations will the run take in all?",
    labels: ["Iterations"],
    answer: [event.iteration],
    mistakes: [
      {
        answer: [event.evaluations],
        reason: "An iteration is one line search, however many times it evaluates $f$.",
      },
    ],
    given: [],
  })),
};

export const FINAL_POINT: QuestionRecord = {
  kind: "calculate",
  label: "The point where the run ends",
  needs: "end",
  within: "2%",
  panel: "result",
  topics: ["end"],
  ...about(["end"], ({ event, compiled }) => ({
    form: "numbers",
    prompt: "Work out where the run will end.",
    labels: [...coordinateNames(compiled.scene)],
    answer: event.x,
    given: [],
  })),
};

export const FINAL_F: QuestionRecord = {
  kind: "calculate",
  label: "The final value of f",
  needs: "end",
  within: "2%",
  panel: "result",
  topics: ["end"],
  ...about(["end"], ({ event, compiled }) => ({
    form: "numbers",
    prompt: "Work out the value of $f$ at the end of the run.",
    labels: ["f"],
    answer: [ownValue(compiled, event.f)],
    given: [],
  })),
};
