/** What each folder of src/ may import besides itself. docs/architecture.md explains the layers. */
const SOLVER_DATA = ["solver/events", "solver/record", "solver/rule-parts"];
const BELOW_UI = [
  "geometry/",
  "formula/",
  "solver/",
  "scene/",
  "reader/",
  "worker/",
  "state/",
  "draw/",
  "lessons/",
  "homework/",
  "optimality/",
  "report/",
];
const LAYERS = {
  geometry: [],
  formula: ["geometry/"],
  solver: ["geometry/"],
  scene: ["geometry/", "formula/", "solver/"],
  reader: ["geometry/", "formula/", "scene/"],
  optimality: ["geometry/", "formula/", "solver/", "scene/", "draw/format"],
  report: ["geometry/", "formula/", "solver/", "scene/", "optimality/", "draw/"],
  worker: ["reader/", "scene/", "solver/", "optimality/", "homework/"],
  cli: ["reader/", "scene/", "solver/", "optimality/", "report/"],
  state: [
    "geometry/",
    "scene/",
    "optimality/",
    "worker/",
    "solver/catalogue",
    "solver/units",
    ...SOLVER_DATA,
  ],
  draw: ["geometry/", ...SOLVER_DATA],
  lessons: ["geometry/", "scene/", "solver/"],
  homework: [
    "geometry/",
    "formula/",
    "solver/",
    "scene/",
    "reader/",
    "lessons/",
    "optimality/",
    "report/",
    "draw/format",
    "draw/goal",
  ],
  "ui/kit": BELOW_UI,
  "ui/features": [...BELOW_UI, "ui/kit/"],
  "ui/shell": [...BELOW_UI, "ui/"],
};

const RULES = [
  ...Object.entries(LAYERS).map(([layer, allowed]) => ({
    name: `${layer.replace("/", "-")}-imports-only-downwards`,
    from: { path: `^src/${layer}/` },
    to: { path: "^src/", pathNot: [`${layer}/`, ...allowed].map((path) => `^src/${path}`) },
  })),
  {
    name: "no-feature-imports-another",
    from: { path: "^src/ui/features/([^/]+)/" },
    to: { path: "^src/ui/features/", pathNot: "^src/ui/features/$1/" },
  },
  { name: "no-cycle-of-files", from: {}, to: { circular: true } },
  { name: "no-cycle-of-folders", scope: "folder", from: { path: "^src/" }, to: { circular: true } },
];

module.exports = {
  forbidden: RULES.map((rule) => ({ ...rule, severity: "error" })),
  // It reads TypeScript through the API of version 6, which is why that is installed beside the compiler.
  options: { includeOnly: "^src/", tsPreCompilationDeps: true },
};
