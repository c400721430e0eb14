import { create } from "zustand";
import { FUNNEL } from "../scene/gallery/funnel.ts";
import { type MethodName, type StageView, type ViewState, viewOf } from "../scene/view-state.ts";

export interface LessonPlace {
  /** A built-in lesson's id, or the payload of a lecturer's own. */
  source: string;
  beat: number;
}

interface ViewStore extends Omit<ViewState, "at"> {
  lesson: LessonPlace | null;
  /** Predict mode, in which nothing may show what the run does next. */
  predicting: boolean;
  presenting: boolean;
  embedded: boolean;
}

const { at: _, ...openingView } = viewOf(FUNNEL.methods);

export const useView = create<ViewStore>(() => ({
  ...openingView,
  lesson: null,
  predicting: false,
  presenting: false,
  embedded: false,
}));

/** The methods that a view runs: only the overlay has room for more than two. */
export const shownMethods = (methods: MethodName[], view: StageView): MethodName[] =>
  view === "overlay" ? methods : methods.slice(0, 2);

export function arrange(change: Partial<Pick<ViewStore, "methods" | "focus" | "view" | "panel">>): void {
  const { methods, focus, view } = { ...useView.getState(), ...change };
  const shown = shownMethods(methods, view);
  useView.setState({ ...change, focus: shown.includes(focus) ? focus : shown[shown.length - 1] });
}

/** Puts a method in one of the two places of a comparison. If it is in the other place, they swap. */
export function chooseMethod(place: number, method: MethodName): void {
  const { methods, focus } = useView.getState();
  const leaving = methods[place];
  const next = methods.map((other) => (other === method ? leaving : other));
  next[place] = method;
  arrange({ methods: next.filter(Boolean), focus: focus === leaving ? method : focus });
}
