import { type ReactElement, useEffect, useMemo, useState } from "react";
import { count } from "../../../draw/format.ts";
import { resolveColour } from "../../../draw/palette.ts";
import { parametersIn } from "../../../scene/parameters.ts";
import { parseRun, printRun, type RunId, withChoices } from "../../../scene/run-id.ts";
import type { Scene } from "../../../scene/schema.ts";
import { ENDING } from "../../../scene/view-state.ts";
import { METHODS, type MethodName } from "../../../solver/catalogue.ts";
import type { ChoiceSearch } from "../../../solver/choice-search.ts";
import type { EndEvent } from "../../../solver/events.ts";
import { replaceChoices } from "../../../state/choices.ts";
import { askFinder } from "../../../state/finder.ts";
import { messageOf, reporting } from "../../../state/notice-store.ts";
import { seek } from "../../../state/playhead-store.ts";
import type { Run } from "../../../state/run.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { currentScene, editScene, useScene } from "../../../state/scene-store.ts";
import { playheadOfEvent } from "../../../state/timeline.ts";
import { arrange } from "../../../state/view-store.ts";
import { TextButton } from "../../kit/controls/Button.tsx";
import { reasonToKeep, reasonToRelax } from "../../kit/sentences/rule.tsx";
import { statusWords } from "../../kit/stage/describe.ts";
import { Walls } from "../../kit/text/tags.tsx";
import { usePalette } from "../../kit/theme/theme.ts";

const RIVALS = ["panier", "eager"] as const;

interface Benchmarks {
  /** In the order of `rivals`. */
  ends?: EndEvent[];
  search?: ChoiceSearch;
  fault?: string;
}

/** How the rival rules end, and then the quickest choices for `run`. They come from a worker that stops with the caller. */
function useBenchmarks(scene: Scene, run: RunId, rivals: readonly RunId[]): Benchmarks {
  const [found, setFound] = useState<Benchmarks>({});
  const dragging = useScene((state) => state.gestureFrom !== null);
  useEffect(() => {
    if (dragging) return;
    const work = new AbortController();
    const { signal } = work;
    askFinder(
      async (service) => {
        const ends = await service.endsOf(scene, rivals);
        setFound({ ends });
        setFound({ ends, search: await service.quickestChoices(scene, run) });
      },
      { signal },
    ).catch((error) => signal.aborted || setFound((known) => ({ ...known, fault: messageOf(error) })));
    return () => {
      work.abort();
      setFound({});
    };
  }, [scene, run, rivals, dragging]);
  return found;
}

function showBeside(run: Run, rival: RunId): void {
  reporting("That run cannot be shown.", () => editScene(currentScene(), [run.id, rival]));
  seek(ENDING);
}

type ScoreProps = { method: MethodName; end?: EndEvent; onShow?(): void };

function Score({ method, end, onShow }: ScoreProps): ReactElement {
  const { title, colour } = METHODS[method];
  return (
    <tr>
      <th scope="row" style={{ color: resolveColour(usePalette(), colour) }}>
        {method === "manual" ? "You" : title}
      </th>
      <td>
        {!end ? "…" : end.status === "stationary" ? count(end.iteration, "iteration") : statusWords(end)}
      </td>
      <td>
        {onShow && (
          <TextButton aria-label={`Show ${title}`} onClick={onShow}>
            Show
          </TextButton>
        )}
      </td>
    </tr>
  );
}

/** Up to this decision the two runs are the same, so the verdict that it carries is the one that Panier's own run gives. */
function FirstDeparture({ run }: { run: Run }): ReactElement {
  const index = run.events.findIndex(
    (event) => event.kind === "rule" && event.decision && event.relax !== event.decision.panier.relax,
  );
  const event = run.events[index];
  if (event?.kind !== "rule" || !event.decision) return <p>You made every choice as Panier’s rule does.</p>;
  const { panier, wall, index: choice } = event.decision;
  function show(): void {
    arrange({ focus: run.id });
    seek(playheadOfEvent(run, index));
  }
  return (
    <p>
      You first differed at{" "}
      <TextButton title="Show this choice on the plot" onClick={show}>
        choice {choice + 1}
      </TextButton>
      , where you {panier.relax === null ? "relaxed" : "kept"} <Walls list={[wall]} />. Panier’s rule{" "}
      {panier.relax === null ? (
        <>keeps it, because {reasonToKeep(panier)}.</>
      ) : (
        <>relaxes it. {reasonToRelax(panier)}</>
      )}
    </p>
  );
}

function searchSentence({ best, complete, runs }: ChoiceSearch): string {
  const found = best ? `needs ${count(best.iterations, "iteration")}` : "";
  if (complete)
    return best
      ? `The quickest sequence of choices ${found}. The search for it was complete.`
      : "No sequence of choices passes the stopping test. The search was complete.";
  const cut = `The search was not complete: it stopped after ${count(runs, "run")}`;
  return best
    ? `The quickest sequence found ${found}. ${cut}, so there may be a quicker one.`
    : `${cut}, of which none passed the stopping test.`;
}

type DebriefProps = { run: Run; end: EndEvent; offersQuickest: boolean };

/** The student's finished run beside the two rules, and beside the best that choices can do. */
export function Debrief({ run, end, offersQuickest }: DebriefProps): ReactElement {
  const scene = useRuns((state) => state.compiled.scene);
  const undecided = withChoices(run.id, "");
  const rivals = useMemo(
    () => RIVALS.map((method) => printRun({ method, settings: parametersIn(parseRun(undecided).settings) })),
    [undecided],
  );
  const { ends, search, fault } = useBenchmarks(scene, undecided, rivals);
  const best = search?.best;
  const isBettered = best && (end.status !== "stationary" || best.iterations < end.iteration);
  return (
    <>
      <table aria-label="Comparison">
        <tbody>
          <Score method="manual" end={end} />
          {RIVALS.map((method, i) => (
            <Score key={method} method={method} end={ends?.[i]} onShow={() => showBeside(run, rivals[i])} />
          ))}
        </tbody>
      </table>
      <FirstDeparture run={run} />
      <p>
        {fault
          ? `The search failed. ${fault}`
          : search
            ? searchSentence(search)
            : "Searching for the quickest choices…"}{" "}
        {isBettered && offersQuickest && (
          <TextButton
            onClick={() => {
              replaceChoices(run, best.choices);
              seek(ENDING);
            }}
          >
            Show that run
          </TextButton>
        )}
      </p>
    </>
  );
}
