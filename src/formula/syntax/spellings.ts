/** How each sign and function may be written in plain text, Unicode, TeX, NumPy and spreadsheets. */
import type { Token } from "./tokens.ts";

const tex = String.raw;

const SIGNS: Partial<Record<Token["kind"], Record<string, string>>> = {
  symbol: {
    "<=": tex`<= =< ≤ ⩽ ≦ ⪯ ≼ \le \leq \leqq \leqslant \preceq`,
    ">=": tex`>= => ≥ ⩾ ≧ ⪰ ≽ \ge \geq \geqq \geqslant \succeq`,
    "<": tex`< \lt`,
    ">": tex`> \gt`,
    "=": tex`= == := ≔ ≝ ≜ \coloneqq \triangleq`,
    "!=": tex`!= <> ≠ \ne \neq`,
    "∈": tex`∈ ∊ \in`,
    "*": tex`* \* \cdot \times \ast \star`,
    "/": tex`/ ./ \div`,
    "^": "^ ** .^ .**",
    ".*": tex`.* ∘ ⊙ \odot`,
    "'": "' ′ ’ ⊤",
    "..": tex`.. ... ⋯ \dots \ldots \cdots \dotsb \dotsc`,
    "→": tex`-> --> → ⟶ ⇒ \to \rightarrow \longrightarrow \Rightarrow \implies`,
    _: tex`_ \_`,
    ":": tex`: \colon`,
    ...Object.fromEntries([..."+-,;.@"].map((sign) => [sign, sign])),
  },
  open: { "(": "(", "[": "[", "{": tex`\{ \lbrace`, "|": tex`\lvert`, "‖": tex`\lVert` },
  close: { ")": tex`) ⟩ \rangle`, "]": "]", "}": tex`\} \rbrace`, "|": tex`\rvert \rVert` },
  bar: { "|": tex`| \vert \mid`, "‖": tex`‖ ∥ ǁ \| \Vert \parallel` },
  word: {
    pi: "π",
    inf: tex`∞ \infty`,
    sqrt: "√",
    sum: "∑ Σ",
    for: tex`∀ \forall`,
    st: tex`\st \subjectto`,
    R: tex`\R \RR \Re \reals \Reals \real`,
    Z: tex`\Z \ZZ \N \NN`,
    Ω: tex`\Omega`,
    Δ: tex`\Delta`,
    Π: tex`\Pi`,
  },
};

export const SPELLINGS = new Map(
  Object.entries(SIGNS).flatMap(([kind, signs]) =>
    Object.entries(signs).flatMap(([text, all]) =>
      all.split(" ").map((spelling) => [spelling, { kind: kind as Token["kind"], text }] as const),
    ),
  ),
);

const GREEK_COMMANDS =
  "alpha beta gamma delta epsilon varepsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi varphi psi omega";

/** The letter for each of TeX's commands. */
export const GREEK = new Map(
  GREEK_COMMANDS.split(" ").map((command, i) => [command, "αβγδεεζηθκλμνξρστφφψω"[i]]),
);

const FUNCTIONS = {
  abs: "fabs absolute",
  max: "maximum amax fmax",
  min: "minimum amin fmin",
  sqrt: "",
  exp: "",
  log: "ln",
  sin: "",
  cos: "",
  sinh: "",
  cosh: "",
  norm: "hypot",
  if: "where ifelse",
  pow: "power",
  square: "",
  sum: "",
  array: "",
  frac: "dfrac tfrac cfrac",
  pi: "",
};

export type BuiltIn = keyof typeof FUNCTIONS;

const BUILT_INS = new Map(
  Object.entries(FUNCTIONS).flatMap(([name, others]) =>
    `${name} ${others}`
      .trim()
      .split(" ")
      .map((spelling) => [spelling, name as BuiltIn] as const),
  ),
);

/** The function, or π, that a word names in either case. */
export const builtIn = (word: string): BuiltIn | undefined => BUILT_INS.get(word.toLowerCase());

const PREFIX_FUNCTIONS = ["abs", "sqrt", "exp", "log", "sin", "cos", "sinh", "cosh"] as const;

/** Whether the function may go without brackets, as in `sin x`. */
export const isPrefixFunction = (name: string | undefined): name is (typeof PREFIX_FUNCTIONS)[number] =>
  PREFIX_FUNCTIONS.some((prefix) => prefix === name);

const GRAMMAR_WORDS = "otherwise else for when in inf infinity range dot all each".split(" ");

/** Whether a word means something to the grammar, unless the user has taken it for a name. */
export const isReserved = (word: string): boolean =>
  word === "e" || builtIn(word) !== undefined || GRAMMAR_WORDS.includes(word.toLowerCase());
