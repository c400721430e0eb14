import { type ComponentType, Fragment, type ReactElement } from "react";
import type { Panel } from "../../scene/view-state.ts";
import { useRuns } from "../../state/runs-store.ts";
import { arrange, useView } from "../../state/view-store.ts";
import { useFocusedRun, useMoment } from "../app/moments.ts";
import { IconButton } from "../common/IconButton.tsx";
import { GLOSSARY, type TermName } from "../text/glossary.ts";
import { METHODS, methodStyle } from "../text/methods.ts";
import { AlgorithmView } from "./AlgorithmView.tsx";
import { DirectionView } from "./DirectionView.tsx";
import { MultiplierView } from "./MultiplierView.tsx";
import { ProgressView } from "./ProgressView.tsx";
import { ResultView } from "./ResultView.tsx";
import { RuleView } from "./RuleView.tsx";
import { StepView } from "./StepView.tsx";
import type { ViewProps } from "./subject.tsx";
import "./inspector.css";

const VIEWS: Record<Panel, { question: string; View: ComponentType<ViewProps>; symbols: TermName[] }> = {
  direction: {
    question: "Why this direction?",
    View: DirectionView,
    symbols: ["G", "g", "d", "lambda", "p", "ell", "S", "v"],
  },
  multipliers: {
    question: "What do the walls do?",
    View: MultiplierView,
    symbols: ["M", "nu", "g", "d", "G"],
  },
  rule: { question: "Relax a wall?", View: RuleView, symbols: ["M", "d", "alpha", "beta", "dBar"] },
  step: {
    question: "Why this step?",
    View: StepView,
    symbols: ["t", "t1", "t2", "v", "m1", "m2", "m3", "p"],
  },
  algorithm: { question: "Where are we?", View: AlgorithmView, symbols: ["d", "ell", "M", "v"] },
  progress: { question: "How fast?", View: ProgressView, symbols: ["fStar", "d", "ell", "tolerance"] },
  result: { question: "What is proved?", View: ResultView, symbols: ["g", "M", "ell", "fStar", "tolerance"] },
};

export default function InspectorPanel({ panel }: { panel: Panel }): ReactElement {
  const compiled = useRuns((state) => state.compiled);
  const moment = useMoment(useFocusedRun());
  const { focus, predicting } = useView();
  const { question, View, symbols } = VIEWS[panel];
  return (
    <>
      <div className="view-head">
        <h2>
          {question}
          <span style={methodStyle(focus)}>{METHODS[focus].title}</span>
        </h2>
        <IconButton icon="close" label="Close this view" onClick={() => arrange({ panel: null })} />
      </div>
      <div className="view-body">
        {moment && (
          <View
            moment={moment}
            compiled={compiled}
            known={predicting ? moment.index : moment.run.events.length - 1}
          />
        )}
        <details>
          <summary className="hint">What the symbols mean</summary>
          <dl className="definitions">
            {symbols.map((name) => (
              <Fragment key={name}>
                <dt>{GLOSSARY[name].symbol}</dt>
                <dd>{GLOSSARY[name].meaning}</dd>
              </Fragment>
            ))}
          </dl>
        </details>
      </div>
    </>
  );
}
