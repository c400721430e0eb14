import * as v from "valibot";
import { compileScene } from "../scene/compile.ts";
import { labelRuns } from "../scene/run-labels.ts";
import { parseScene, type Scene } from "../scene/schema.ts";
import { parseViewState } from "../scene/view-state.ts";
import { objectFault, textField, VIEW_FIELD, withPlaceInErrors } from "./fields.ts";
import { cuesIn, unknownCuesIn } from "./markup.ts";
import { parseQuiz, type Quiz } from "./quiz.ts";
import { figureSuits, SHOW, type Show } from "./show.ts";

/** A slide. Files and links call it a beat. */
export interface Beat {
  text: string;
  scene: Scene;
  /** The fields of a link: methods, focus, at, view and panel. */
  view: Record<string, string>;
  /** How the slide directs the plot. Before version 3, the marked words of `text` are read only with it. */
  show?: Show;
  question?: Quiz;
}

const BEAT = v.object(
  {
    text: textField("text"),
    scene: v.unknown(),
    view: v.optional(VIEW_FIELD, {}),
    show: v.optional(SHOW),
    question: v.optional(v.unknown()),
  },
  objectFault,
);

/** A drag leaves the problem much the same. For quite another, the slide's camera and labels were not set. */
export const suitsSlide = (scene: Scene, written: Scene): boolean =>
  scene.objective === written.objective && scene.start.length === written.start.length;

/** Everything on a slide that is read as text. */
export function textsOf({ text, show, question }: Beat): string[] {
  const choices = question && "choices" in question ? question.choices : [];
  return [
    text,
    ...(show?.list ?? []),
    question?.prompt,
    question?.reason,
    ...choices.flatMap((choice) => [choice.text, choice.reason]),
  ].filter((words) => words !== undefined);
}

/**
 * What a slide asks for and its problem cannot give. It still opens, so that a draft with a slip in it is not lost.
 * Marked words may also name a term that `isTerm` knows.
 */
export function doubtsAbout(beat: Beat, isTerm: (name: string) => boolean): string[] {
  const { scene, view, show } = beat;
  if (!show) return [];
  const { dimension, walls } = compileScene(scene);
  const runs = parseViewState(view, ["panier"]).methods.length;
  const texts = textsOf(beat);
  const unknown = texts.flatMap(unknownCuesIn).filter((name) => !isTerm(name));
  const absent = texts
    .flatMap((text) => cuesIn(text))
    .filter((cue) => {
      const [kind, name] = cue.split(" ");
      return kind === "run" ? Number(name) > runs : name && !walls.some(({ label }) => label === name);
    });
  return [
    ...[...unknown, ...absent].map((name) => `There is nothing to light called “${name.slice(0, 40)}”.`),
    ...(show.figure && !figureSuits(show.figure, dimension)
      ? [`The figure “${show.figure}” cannot be drawn for this number of variables.`]
      : []),
  ];
}

/** Throws an error that names the slide and the cause. Before version 3, a field called `question` is not ours. */
export const parseBeat = (json: unknown, index: number, version = 3): Beat =>
  withPlaceInErrors(`Slide ${index + 1}`, () => {
    const { question, ...beat } = v.parse(BEAT, json);
    const scene = parseScene(beat.scene);
    const compiled = compileScene(scene);
    const { methods } = parseViewState(beat.view, ["panier"]);
    labelRuns(compiled, methods);
    if (version < 3 || question === undefined) return { ...beat, scene };
    const quiz = parseQuiz(question, methods, compiled.dimension);
    for (const { view } of "choices" in quiz ? quiz.choices : [])
      if (view) labelRuns(compiled, parseViewState(view, methods).methods);
    return { ...beat, scene, question: quiz };
  });
