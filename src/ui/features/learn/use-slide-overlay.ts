import { useLayoutEffect } from "react";
import { type Beat, suitsSlide } from "../../../lessons/beat.ts";
import { cuesIn } from "../../../lessons/markup.ts";
import { type FigureName, figureSuits } from "../../../lessons/show.ts";
import { isPredicting, useMode } from "../../../state/mode-store.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { useScene } from "../../../state/scene-store.ts";
import { useView } from "../../../state/view-store.ts";
import { useSlideStore } from "../../kit/slide/slide-overlay.ts";
import { DRAWN_FIGURES } from "./figures.ts";
import { slideOverlayOf } from "./slide-overlay.ts";

/** Three columns would leave each too narrow, so a question with choices is about the chart alone. */
const replacesPlot = (figure: FigureName, { question }: Beat): boolean =>
  figure === "graph" || (figure in DRAWN_FIGURES && question !== undefined && "choices" in question);

/** Lays a slide over the plots for as long as the reader is `onSlide`. Its figure and question stay when they wander. */
export function useApplySlideOverlay(beat: Beat, onSlide: boolean, plain: boolean): void {
  const { text, show, scene, question } = beat;
  const compiled = useRuns((state) => state.compiled);
  const runs = useRuns((state) => state.runs);
  const focus = useView((state) => state.focus);
  const viewing = useView((state) => state.panel !== null);
  const predicting = useMode(isPredicting);

  const suits = useScene((state) => suitsSlide(state.compiled.scene, scene));
  const applies = show && suits && !predicting;
  const name = applies && show.figure && figureSuits(show.figure, scene.start.length) && show.figure;
  // An open view has the figure's room.
  const figure = !name ? null : replacesPlot(name, beat) ? "instead" : viewing ? null : "beside";
  const asks = question !== undefined && !predicting;
  useLayoutEffect(() => {
    const slideOverlay =
      applies && onSlide
        ? slideOverlayOf(cuesIn(text, plain), show, compiled, { walls: compiled.walls, runs, focus })
        : null;
    useSlideStore.setState({ slideOverlay, figure, asks });

    return () => useSlideStore.setState({ slideOverlay: null, figure: null, asks: false });
  }, [text, plain, show, applies, onSlide, compiled, runs, focus, figure, asks]);
  useLayoutEffect(() => {
    useSlideStore.setState({ slide: { beat, plain } });
    return () => useSlideStore.setState({ slide: null });
  }, [beat, plain]);
}
