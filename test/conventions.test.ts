import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

/** The library's `solve` wraps the solver's, and keeps the name with which it was released. */
const LIBRARY = join("src", "index.ts");

const sources = readdirSync("src", { recursive: true })
  .map((name) => join("src", name))
  .filter((file) => /(?<!\.d)\.tsx?$/.test(file) && file !== LIBRARY)
  .map((file) => ({ file, text: readFileSync(file, "utf8") }));

const EXPORTED = /^export (?:default )?(?:async )?(?:function\*?|const|class|interface|type) (\w+)/gm;

test("an exported name has one meaning", () => {
  const files = new Map();
  for (const { file, text } of sources)
    for (const [, name] of text.matchAll(EXPORTED)) files.set(name, new Set(files.get(name)).add(file));
  expect(files.get("compileScene").size).toBe(1);
  expect([...files].filter(([, where]) => where.size > 1)).toEqual([]);
});

test("no module subscribes to anything as it is imported", () => {
  const subscribing = sources.filter(({ text }) => /^[\w.]*\b(?:subscribe|addEventListener)\(/m.test(text));
  expect(subscribing.map(({ file }) => file)).toEqual([]);
});

test("no code finds or tells elements by their class or their label", () => {
  const byLook =
    /\b(?:querySelector(?:All)?|closest|matches)(?:<\w+>)?\(\s*["`][^"`]*(?:\.[a-z]|aria-label)|classList\.contains|getElementsByClassName/;
  expect('root.closest<Element>("main .rail")').toMatch(byLook);
  expect(sources.filter(({ text }) => byLook.test(text)).map(({ file }) => file)).toEqual([]);
});

/** The code's and the file formats' own words, for which people read the textbook's. CONTRIBUTING.md has the table. */
const PRIVATE_WORD =
  /\b(?:walls?|held|let(?:s|ting)? go|beats|(?:a|the|this|each|next) beat|stages?|scenes?|gallery|(?<!color-)mix(?:es)?|allowance|mend(?:s|ed|ing)?|square to|f[ae]ll(?:en)? enough|slope has risen|the balance|playhead)\b|\bt[¹²]/i;
const OLD_TITLE = /\bProgress\b/;

/** Stored links and homework are matched against this text, so it must stay as it was released. */
const RELEASED = [/^the new-wall test$/, /^t[¹²]$/, /^Only the relaxing rule differs: leaving each wall/];

/** The strings and JSX text of a file, without the names that they pass on: a lone word, a quoted field, a link's target. */
function proseIn({ file, text }) {
  const prose = [];
  function visit(node) {
    if (ts.isJsxAttribute(node) && ["className", "key"].includes(node.name.text)) return;
    if (ts.isJsxText(node)) prose.push(node.text);
    else if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) {
      const parts = "head" in node ? [node.head, ...node.templateSpans.map((span) => span.literal)] : [node];
      const words = parts.map((part) => part.rawText ?? part.text).join("…");
      if (/^[A-Z]|\S\s+[^\s…]|[¹²]/.test(words)) prose.push(words);
    }
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  return prose
    .filter((words) => !RELEASED.some((released) => released.test(words)))
    .map((words) => words.replace(/\]\([^)]*\)|\\sym\{[^}]*\}|“\w+”|without=\S+/g, "").replace(/\s+/g, " "));
}

const privateWordsIn = (source) =>
  proseIn(source).filter((words) => PRIVATE_WORD.test(words) || OLD_TITLE.test(words));

test("what people read is in the textbook's words", () => {
  const sample =
    'const a = <p className="wall stage" title="Gallery" id="scene">The wall is {"not held"}</p>';
  expect(privateWordsIn({ file: "sample.tsx", text: sample })).toHaveLength(3);

  expect(
    sources.flatMap((source) => privateWordsIn(source).map((words) => `${source.file}: ${words}`)),
  ).toEqual([]);
  for (const file of ["index.html", "public/manifest.webmanifest", "README.md"])
    expect(readFileSync(file, "utf8"), file).not.toMatch(PRIVATE_WORD);
}, 60_000);
