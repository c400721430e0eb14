import { type ReactElement, type RefObject, useEffect, useRef } from "react";
import { count } from "../../../draw/format.ts";
import { CHALLENGES, type Challenge, challengeOf } from "../../../scene/gallery/challenges.ts";
import { withChoices } from "../../../scene/run-id.ts";
import { ENDING } from "../../../scene/view-state.ts";
import type { EndEvent } from "../../../solver/events.ts";
import { awaitedDecision, choicesOf } from "../../../solver/record.ts";
import { noteMet, openChallenge } from "../../../state/challenges.ts";
import { chooseAgain, showsEndOf } from "../../../state/choices.ts";
import { openDialog } from "../../../state/dialog-store.ts";
import { useMode } from "../../../state/mode-store.ts";
import { seek, usePlayhead } from "../../../state/playhead-store.ts";
import type { Run } from "../../../state/run.ts";
import { chooseMethod, removeRun } from "../../../state/run-edits.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { useScene } from "../../../state/scene-store.ts";
import { Button, TextButton } from "../../kit/controls/Button.tsx";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { useClicker } from "../../kit/controls/use-clicker.ts";
import { Walls } from "../../kit/text/tags.tsx";
import { Debrief } from "./Debrief.tsx";
import { ChoiceHistory, OptionButton } from "./Options.tsx";
import { usePlayingOn } from "./use-playing-on.ts";
import "./decide.css";

/** Two keys work a row of buttons: Page Up moves the focus round them, and Page Down presses the one that has it. */
function useButtonClicker(row: RefObject<HTMLElement | null>, active: boolean): void {
  useClicker((by) => {
    const buttons = [...(row.current?.querySelectorAll("button") ?? [])].filter(
      (button) => !button.hasAttribute("aria-disabled"),
    );
    if (!active || buttons.length === 0) return false;
    const place = buttons.indexOf(document.activeElement as HTMLButtonElement);
    // A lecturer who is clicking through the run must not make a choice by accident.
    if (by > 0 && place >= 0) buttons[place].click();
    else buttons[(place + 1) % buttons.length].focus();
    return true;
  });
}

function stopDeciding({ id }: Run): void {
  if (useScene.getState().runIds.length > 1) removeRun(id);
  else chooseMethod(0, "panier");
}

function verdictOf(end: EndEvent, challenge: Challenge | undefined, met: boolean): string {
  const iterations = count(end.iteration, "iteration");
  if (end.status === "stalled" && end.cause === "rule-refuses")
    return `${challenge ? "Not yet. " : ""}You kept a constraint where d = 0, so the run cannot move.`;
  if (end.status !== "stationary")
    return `Your run ended after ${iterations}, without passing the stopping test.`;
  return `${challenge ? (met ? "✓ Goal met. " : "Not yet. ") : ""}You needed ${iterations}.`;
}

function NextButton({ from, met }: { from: Challenge; met: boolean }): ReactElement {
  const next = CHALLENGES.at(CHALLENGES.indexOf(from) + 1);
  return (
    <button
      type="button"
      className={met ? "primary" : "outlined"}
      onClick={() => (next ? openChallenge(next) : openDialog("lessons"))}
    >
      {!next ? "Choose a lesson" : met ? "Next challenge" : "Skip"}
    </button>
  );
}

/** Where the student is the relaxing rule: the decision at which the run waits, or how the run turned out. */
export default function DecisionPanel({ run }: { run: Run }): ReactElement {
  const panel = useRef<HTMLElement>(null);
  const actions = useRef<HTMLDivElement>(null);
  const kind = useMode((mode) => mode.kind);
  const scene = useRuns((state) => state.compiled.scene);
  const playingOn = usePlayingOn(run);
  const arrived = usePlayhead((playhead) => showsEndOf(run, playhead));
  const atLastTick = usePlayhead(({ at }) => at.iteration === Infinity);

  const shown = useRuns(({ runs }) => runs.length);
  const withheld = useScene(({ runIds }) => shown === 1 && runIds.length > 1);

  const { end } = run;
  const awaited = awaitedDecision(end);
  const decision = arrived ? awaited : null;
  const finished = end && !awaited && !playingOn ? end : null;
  const made = choicesOf(run.events).length;
  const challenge =
    kind === "explore" && withChoices(run.id, "") === "manual" ? challengeOf(scene) : undefined;
  const overGoal = challenge !== undefined && end !== null && end.iteration > challenge.mostIterations;
  const met = challenge !== undefined && finished?.status === "stationary" && !overGoal;
  const missed = challenge && (finished ? !met : decision && overGoal);

  useButtonClicker(actions, decision !== null || (finished !== null && atLastTick));
  useEffect(() => {
    if (met && challenge) noteMet(challenge);
  }, [met, challenge]);
  // The list of methods would take R and K for itself, and a button that has gone must not leave the keyboard nowhere.
  const isOver = finished !== null;
  useEffect(() => {
    const { activeElement, body } = document;
    if (
      activeElement instanceof HTMLSelectElement ||
      (isOver && activeElement === body && document.hasFocus())
    )
      panel.current?.focus({ preventScroll: true });
  }, [isOver]);

  return (
    <section className="decide" aria-label="Your decisions" ref={panel} tabIndex={-1} data-finished={isOver}>
      {kind !== "task" && (
        <header className="row spread">
          <h2>
            {challenge
              ? `Challenge ${CHALLENGES.indexOf(challenge) + 1}: ${challenge.scene.title}`
              : "You are the relaxing rule"}
          </h2>
          {kind === "explore" && (
            <IconButton icon="close" label="Stop deciding" onClick={() => stopDeciding(run)} />
          )}
        </header>
      )}
      {challenge && !met && (
        <p>
          <b>Goal:</b> finish in {challenge.mostIterations > 1 && "at most "}
          {count(challenge.mostIterations, "iteration")}. {!finished && challenge.brief}
        </p>
      )}
      <p className="decide-status" role="status" aria-label="Decision" data-met={met}>
        {finished ? (
          made > 0 ? (
            verdictOf(finished, challenge, met)
          ) : (
            "No multiplier was negative in this run, so there was nothing to decide. Try another start."
          )
        ) : decision ? (
          <>
            Choice {made + 1}: relax <Walls list={[decision.wall]} state="held" />?
          </>
        ) : (
          <TextButton onClick={() => seek(ENDING)}>
            {playingOn || !end ? "Skip ahead" : "Go to your next choice"}
          </TextButton>
        )}
      </p>
      {finished && challenge && <p>{met ? challenge.moral : `Hint: ${challenge.hint}`}</p>}
      <div className="decide-actions" ref={actions}>
        {!finished && <OptionButton option="relax" decision={decision} />}
        {!finished && <OptionButton option="keep" decision={decision} />}
        {challenge && met && <NextButton from={challenge} met />}
        <Button aria-disabled={made === 0 || undefined} onClick={() => chooseAgain()}>
          Go back
        </Button>
        {finished && made > 1 && kind !== "task" && !met && (
          <Button onClick={() => chooseAgain(0)}>Start again</Button>
        )}
        {challenge && finished && !met && <NextButton from={challenge} met={false} />}
      </div>
      {missed && !finished && <p>You are past the goal, so go back or play on. Hint: {challenge.hint}</p>}
      {/* Homework is marked from the choices, so it is not shown better ones. */}
      {finished && made > 0 && kind !== "task" && (
        <Debrief run={run} end={finished} offersQuickest={!missed} />
      )}
      {withheld && <p className="hint">The other runs are hidden until yours has finished.</p>}
      {made > 0 && <ChoiceHistory run={run} />}
      {!finished && (
        <p className="hint decide-keys">On a clicker, Page Up selects a button and Page Down presses it.</p>
      )}
    </section>
  );
}
