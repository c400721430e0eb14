import type { ReactElement } from "react";
import { arrow } from "../../draw/marks/arrow.ts";
import type { Viewport } from "../../draw/viewport.ts";
import { addScaled, norm, scale, subtract } from "../../geometry/vector.ts";
import { Picture } from "../picture/Picture.tsx";
import { Handle } from "../stage/Handle.tsx";
import { useAtQuestion, useQuiz } from "./quiz-store.ts";

/** The reader's arrow. It stays once the answer is shown, to be compared with it. */
export default function PredictLayer({ viewport }: { viewport: Viewport }): ReactElement | null {
  const { round, aim } = useQuiz();
  const here = useAtQuestion();
  if (!round || !here || round.questions[0].kind !== "arrow") return null;
  const asking = round.guesses.length === 0;
  if (!asking && !round.guesses[0]) return null;
  const tip = addScaled(round.x, 1 / viewport.pixelsPerUnit, aim);
  return (
    <>
      <div className="guess-arrow">
        <Picture
          name="Your prediction"
          description={`Your arrow points ${Math.round((Math.atan2(aim[1], aim[0]) * 180) / Math.PI)}° anticlockwise from the x axis.`}
          kind="ornament"
          size={viewport}
          draw={() => arrow(viewport.toScreen(round.x), viewport.toScreen(tip), "accent", { width: 3 })}
        />
      </div>
      {asking && (
        <Handle
          label="Tip of your arrow"
          className="guess-tip"
          at={tip}
          viewport={viewport}
          stride={10 / viewport.pixelsPerUnit}
          onMove={(to) => {
            const moved = scale(subtract(to, round.x), viewport.pixelsPerUnit);
            if (norm(moved) > 0) useQuiz.setState({ aim: moved });
          }}
        />
      )}
    </>
  );
}
