/** How the runs that are shown together are named and told apart. */

import { METHODS, type MethodName, type MethodRecord } from "../solver/catalogue.ts";
import type { CompiledScene } from "./compile.ts";
import {
  PARAMETER_SYMBOLS,
  type RunSettings,
  SETTING_NAMES,
  type SettingName,
  type Settings,
} from "./parameters.ts";
import { changesOf, describeChanges } from "./rule-changes.ts";
import { namesSetIn, parseRun, type RunId, taskOf } from "./run-id.ts";

interface Resolved {
  id: RunId;
  method: MethodName;
  settings: RunSettings;
  parameters: Required<Settings>;
}

export interface LabelledRun extends Resolved {
  title: string;
  colour: MethodRecord["colour"];
  /** Empty for the first run of a method, which is drawn solid. */
  dash: readonly number[];
}

/** For a method's later runs. The lengths differ, so the pairs repeat only after twelve. */
const TWIN_COLOURS = [
  { light: "#5b3fd0", dark: "#c3b0ff" },
  { light: "#8a3b12", dark: "#f0c9a8" },
  { light: "#1f6a8a", dark: "#9ad8f0" },
  { light: "#5f6b00", dark: "#cfe06a" },
];
const TWIN_DASHES = [
  [7, 7],
  [0.5, 7],
  [13, 7, 0.5, 7],
];

/** The parameters that set a run apart from the others of its method or, if it is the only one, from the scene. */
function differences(run: Resolved, twins: readonly Resolved[], shared: Required<Settings>): SettingName[] {
  const own = namesSetIn(run.settings);
  if (twins.length === 0) return own.filter((name) => run.parameters[name] !== shared[name]);
  const followsEll = ({ parameters }: Resolved): boolean => parameters.ellFinal === parameters.ell;
  const differs = (name: SettingName, twin: Resolved): boolean =>
    twin.parameters[name] !== run.parameters[name] &&
    (name in twin.settings || name in run.settings) &&
    !(name === "ellFinal" && followsEll(run) && followsEll(twin));
  // A fresh copy has the values of its original, and differs only in having pinned one.
  const pins = (name: SettingName, twin: Resolved): boolean =>
    own.includes(name) && !(name in twin.settings) && !SETTING_NAMES.some((other) => differs(other, twin));
  return SETTING_NAMES.filter((name) => twins.some((twin) => differs(name, twin) || pins(name, twin)));
}

/** Throws a SceneError if a run's settings do not go with the scene's parameters. */
export function labelRuns(compiled: CompiledScene, ids: readonly RunId[]): LabelledRun[] {
  const scale = compiled.scene.parameters?.scale ?? "absolute";
  const runs = ids.map((id) => {
    const { method, settings } = parseRun(id);
    return {
      id,
      method,
      settings,
      changes: describeChanges(changesOf(settings)),
      parameters: { ...taskOf(compiled, id)[0].parameters, scale: settings.scale ?? scale },
    };
  });
  return runs.map((run) => {
    // The whole rule keeps its colour, wherever a changed one is put.
    const kin = runs
      .filter(({ method }) => method === run.method)
      .sort((a, b) => a.changes.length - b.changes.length);
    const place = kin.indexOf(run);
    const named = differences(
      run,
      kin.filter((other) => other !== run),
      { ...compiled.problem.parameters, scale },
    ).map((name) => `${PARAMETER_SYMBOLS[name]} = ${run.parameters[name]}`);
    if (run.settings.choices && kin.length > 1) named.push(`choices ${run.settings.choices}`);
    const { title, colour } = METHODS[run.method];
    const { changes } = run;
    // Beside its own method alone, a changed run need not repeat the name, for which a heading has little room.
    const understood = kin.length === runs.length && kin.length > 1 && run.settings.without;
    return {
      ...run,
      title: [understood ? changes.replace(" without", "Without") : title + changes, ...named].join(", "),
      colour: place ? TWIN_COLOURS[(place - 1) % TWIN_COLOURS.length] : colour,
      dash: place ? TWIN_DASHES[(place - 1) % TWIN_DASHES.length] : [],
    };
  });
}

/** What sets a run's method apart. That may no longer be true of a changed rule, whose title speaks for it. */
export const summaryOf = ({ method, settings }: LabelledRun): string =>
  settings.without ? "" : METHODS[method].summary;
