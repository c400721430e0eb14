import { create } from "zustand";
import { checkAnswer, type Guess } from "../../../homework/check-answer.ts";
import { askAbout } from "../../../homework/questions/index.ts";
import type { Asked } from "../../../homework/questions/question.ts";
import { BEGINNING } from "../../../scene/view-state.ts";
import { isPredicting, useMode } from "../../../state/mode-store.ts";
import { seekTick, selectTick, usePlayhead } from "../../../state/playhead-store.ts";
import type { Run } from "../../../state/run.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { useScene } from "../../../state/scene-store.ts";
import { eventIndexAt, playheadAt, playheadOfEvent, tickOf } from "../../../state/timeline.ts";
import { arrange, useView } from "../../../state/view-store.ts";
import { setHorizon } from "../../../state/workspace.ts";
import { forgetQuiz, keepQuiz, keptQuiz } from "./kept-quiz.ts";

/** The questions about one event. It stays hidden until all are answered, since it shows every answer at once. */
export interface Round {
  index: number;
  questions: Asked[];
  /** `undefined` for a question that was skipped. */
  guesses: (Guess | undefined)[];
}

interface Quiz {
  round: Round | null;
  right: number;
  answered: number;
}

export const useQuiz = create<Quiz>(() => ({ round: null, right: 0, answered: 0 }));

export const isRevealed = ({ questions, guesses }: Round): boolean => guesses.length === questions.length;

const focusedRun = (): Run | undefined =>
  useRuns.getState().runs.find((run) => run.id === useView.getState().focus);

const PREDICTIONS = ["heading", "sign", "relax", "step"] as const;

function questionsOf(run: Run, index: number): Asked[] {
  const { compiled } = useRuns.getState();
  const { events, cuts } = run;
  const occasion = { compiled, run, event: events[index], past: events.slice(0, index), cuts, endings: [] };
  const hasPlane = useView.getState().view !== "surface";
  return PREDICTIONS.flatMap((ask) => askAbout({ ask }, occasion) ?? []).filter(
    ({ form }) => form !== "arrow" || hasPlane,
  );
}

/** Goes to the first event after `index` about which something can be asked. */
function askAfter(index: number): void {
  const run = focusedRun();
  for (let next = Math.max(1, index + 1); run && next < run.events.length; next++) {
    const questions = questionsOf(run, next);
    if (questions.length === 0) continue;
    useQuiz.setState({ round: { index: next, questions, guesses: [] } });
    showRound();
    return;
  }
  useQuiz.setState({ round: null });
  const playhead = usePlayhead.getState();
  setHorizon("predict", run?.end ? null : playheadAt(playhead.timeline, selectTick(playhead)));
  if (run?.end && index > 0) seekTick(tickOfEvent(run, run.events.length - 1));
}

const tickOfEvent = (run: Run, index: number): number =>
  tickOf(usePlayhead.getState().timeline, playheadOfEvent(run, index));

export function showRound(): void {
  const { round } = useQuiz.getState();
  const run = focusedRun();
  if (!round || !run) return;
  const last = isRevealed(round) ? round.index : round.index - 1;
  setHorizon("predict", playheadOfEvent(run, last));
  seekTick(tickOfEvent(run, last));
}

/** Skips the question if there is no guess. */
export function answer(guess?: Guess): void {
  const { round, right, answered } = useQuiz.getState();
  if (!round || isRevealed(round)) return;
  const guesses = [...round.guesses, guess];
  useQuiz.setState({ round: { ...round, guesses } });
  if (guesses.length < round.questions.length) return;
  // The tally waits as well, or it would hint at the answer to the round's next question.
  const verdicts = guesses.flatMap((given, i) =>
    given === undefined ? [] : [checkAnswer(round.questions[i], given)],
  );
  useQuiz.setState({
    right: right + verdicts.filter((verdict) => verdict.right).length,
    answered: answered + verdicts.length,
  });
  showRound();
}

export const nextRound = (): void => askAfter(useQuiz.getState().round?.index ?? 0);

export function restartQuiz(): void {
  useQuiz.setState({ right: 0, answered: 0 });
  askAfter(0);
}

function askFromPlayhead(): void {
  const run = focusedRun();
  const state = usePlayhead.getState();
  const index = run ? eventIndexAt(state.timeline, run, selectTick(state)) : 0;
  askAfter(run?.events[index]?.kind === "end" ? 0 : index);
}

/** Whether the run on the plot is the present scene's, and has got as far as the playhead. */
function hasArrived(): boolean {
  const [solved, wanted, run] = [useRuns.getState(), useScene.getState(), focusedRun()];
  if (!run || solved.opening !== wanted.opening || solved.compiled !== wanted.compiled) return false;
  return run.end !== null || run.iterationStarts.length > usePlayhead.getState().at.iteration + 2;
}

/** Takes up the quiz that a reload interrupted, or else starts one at the playhead. */
function begin(): void {
  const [run, kept] = [focusedRun(), keptQuiz()];
  setHorizon("predict", null);
  const { index = 0, guesses = [], right = 0, answered = 0 } = kept ?? {};
  useQuiz.setState({ right, answered });
  const questions = run && index > 0 && run.events[index] ? questionsOf(run, index) : [];
  if (run && questions.length >= Math.max(1, guesses.length)) {
    useQuiz.setState({ round: { index, questions, guesses } });
    showRound();
  } else askFromPlayhead();
}

/** Returns the way to stop. */
export function startQuiz(): () => void {
  // The map of starts tells how every run ends, and has no playhead to stop.
  if (useView.getState().view === "map") arrange({ view: "compare" });
  let waiting = true;
  function beginOnArrival(): void {
    waiting = !hasArrived();
    if (!waiting) begin();
    else {
      useQuiz.setState({ round: null });
      setHorizon("predict", BEGINNING);
    }
  }
  const stops = [
    useQuiz.subscribe(({ round, ...quiz }) => {
      if (!waiting) keepQuiz({ ...quiz, index: round?.index ?? 0, guesses: round?.guesses ?? [] });
    }),
    useRuns.subscribe((now, before) => {
      // The panel, and so this listener, goes a moment after the mode has changed.
      if (!isPredicting(useMode.getState())) return;
      const { round } = useQuiz.getState();
      if (waiting || now.opening !== before.opening) beginOnArrival();
      else if (now.compiled !== before.compiled) askAfter(0);
      else if (!round || !focusedRun()?.events[round.index]) askFromPlayhead();
    }),
    useView.subscribe((now, before) => {
      if (waiting || useRuns.getState().opening !== useScene.getState().opening) return;
      if (now.focus !== before.focus) askAfter(0);
      else if (now.view !== before.view) askFromPlayhead();
    }),
  ];
  beginOnArrival();
  return () => {
    for (const stop of stops) stop();
    forgetQuiz();
    useQuiz.setState({ round: null });
  };
}

export const useAtQuestion = (): boolean => usePlayhead((state) => selectTick(state) === state.horizon);
