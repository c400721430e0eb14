import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { handInOf, tasksPrint } from "../../src/homework/hand-in.ts";
import { EMPTY_REGISTER, entered } from "../../src/homework/marking/register.ts";
import { HOMEWORK_SERVICE } from "../../src/homework/service.ts";
import { encodePayload } from "../../src/scene/link.ts";
import { FUNNEL } from "./support.ts";

const { mark, unpackFile, printOfLesson } = HOMEWORK_SERVICE;
const LESSON = { version: 2, title: "Week 3", beats: [], tasks: [{ scene: FUNNEL, view: {}, ask: "d" }] };
const work = { draw: 0, tries: 1, hinted: false, gaveUp: false, answer: [1.188, -0.119] };
const handIn = (student) => JSON.parse(JSON.stringify(handInOf(LESSON, student, [work], new Date(0))));
const fileOf = (student) => strToU8(JSON.stringify(handIn(student)));
const linkTo = (json) => `https://example.org/lab/#lesson=${encodePayload(json)}&task=1`;
const withinZip = (found) => found.map((one) => ({ ...one, name: one.name.replace("class.zip/", "") }));
const unpack = (content, name = "class.zip") => unpackFile(new File([content], name)).then(withinZip);
const fault = (name, cause) => ({ name, fault: expect.stringMatching(cause) });

const ANN = handIn("Ann");
const LINK = linkTo(ANN);
const wrapped = (text, width, joint) => text.match(new RegExp(`.{1,${width}}`, "g")).join(joint);
const quotedPrintable = (text, width) => wrapped(text.replaceAll("=", "=3D"), width, "=\r\n");
const inBase64 = (content, width = 76) =>
  `Content-Transfer-Encoding: base64\r\nMIME-Version: 1.0\r\n\r\n${wrapped(Buffer.from(content).toString("base64"), width, "\r\n")}\r\n`;
const redirect = (link) => `https://filter.example/?url=${encodeURIComponent(link)}&data=05%7C01`;

test.each([
  ["wrapped by mail", (width) => `Dear Dr B,\n${wrapped(LINK, width, "\r\n")}\nThanks`],
  ["quoted in a reply", (width) => `> > ${wrapped(LINK, width, "\n> > ")}`],
  ["without its task, and followed by words", (width) => `${wrapped(LINK.slice(0, -7), width, "\n")}\nAnn`],
  ["broken with <wbr>", (width) => `<p>${wrapped(LINK, width, "<wbr>")}</p>`],
  ["broken with invisible characters", (width) => wrapped(wrapped(LINK, width, "\u200b"), 300, "&shy;")],
  [
    "made a link for its first line alone",
    (width) => `<a href="${LINK.slice(0, width)}">${LINK.slice(0, width)}</a><br>${LINK.slice(width)}`,
  ],
  ["shortened for show", (width) => `<a href="${LINK}">${LINK.slice(0, width + 50)}…</a> Thanks`],
  ["inside a redirect", (width) => wrapped(redirect(LINK), width, "\n")],
  ["inside two redirects", (width) => wrapped(redirect(redirect(LINK)), width, "\n")],
  ["saved as quoted-printable", (width) => quotedPrintable(`Gr=C3=BC=C3=9Fe <${LINK}>`, width)],
  ["in a mail that is saved in base 64", (width) => inBase64(`Grüße ${LINK}`, width)],
  ["in quoted-printable HTML", (width) => quotedPrintable(wrapped(LINK, 30, "<wbr>"), width)],
])("a link that is %s is read, wherever the breaks fall", async (_, write) => {
  for (let width = 20; width <= 80; width++)
    expect(await unpack(write(width), "mail"), `width ${width}`).toEqual([{ name: "mail", json: ANN }]);
});

test("a hand-in that is attached to a reply is read, beside the assignment's link that it quotes", async () => {
  const mail = [`> ${linkTo(LESSON)}`, inBase64(fileOf("Zoë")), inBase64([0x89, 0xff]), ""].join(
    "\r\n--part\r\n",
  );
  expect(await unpack(mail, "mail")).toEqual([
    { name: "mail, link 1", json: LESSON },
    { name: "mail, attachment", json: handIn("Zoë") },
  ]);
});

test("a link that really is cut short, or changed, is named beside the whole ones", async () => {
  const [ben, cat] = ["Ben", "Cat"].map((student) => linkTo(handIn(student)));
  const changed = `${cat.slice(0, 100)}${cat[100] === "A" ? "B" : "A"}${cat.slice(101)}`;
  expect(await unpack(`${ben.slice(0, 200)}\n${LINK}\n${changed}`, "links")).toEqual([
    fault("links, link 1", /cut short/),
    { name: "links, link 2", json: ANN },
    fault("links, link 3", /damaged/),
  ]);
});

/** Gives two entries one name, or a name its bytes in UTF-8 without the flag, by writing over a name of that length. */
const renamed = (zip, from, to) =>
  Buffer.from(
    Buffer.from(zip).toString("latin1").replaceAll(from, Buffer.from(to).toString("latin1")),
    "latin1",
  );

test("a zip’s odd names, inner zips and documents are read", async () => {
  const zip = zipSync({
    "./ann.json": fileOf("Ann"),
    "Zo123.json": fileOf("Zoë"),
    "José.json": fileOf("José"),
    "work.json": fileOf("Ben"),
    "WORK.json": fileOf("Cat"),
    "dan.zip": zipSync({ "week 3/dan.json": fileOf("Dan") }),
    "eve.docx": zipSync({
      "[Content_Types].xml": strToU8("<Types/>"),
      "word/document.xml": strToU8(`<w:t>${wrapped(linkTo(handIn("Eve")), 90, "</w:t><w:t>")}</w:t>`),
    }),
    "notepad.json": Buffer.from(`\uFEFF${JSON.stringify(handIn("Fay"))}`, "utf16le"),
  });
  const found = await unpack(renamed(renamed(zip, "Zo123", "Zoe\u0308"), "WORK.json", "work.json"));
  expect(found.map(({ name, json }) => `${name}: ${json?.handIn.student}`)).toEqual([
    "ann.json: Ann",
    "Zoë.json: Zoë",
    "José.json: José",
    "work.json: Ben",
    "work.json: Cat",
    "dan.zip/week 3/dan.json: Dan",
    "eve.docx: Eve",
    "notepad.json: Fay",
  ]);
});

test("a truncated zip, a damaged entry and what is past a limit each get a plain reason", async () => {
  const zip = zipSync({ "ann.json": fileOf("Ann"), "ben.json": fileOf("Ben") });
  for (const length of [4, 100, zip.length - 30])
    expect(await unpack(zip.slice(0, length))).toEqual([fault("class.zip", /^The zip is cut short/)]);
  expect(await unpack(zip.slice().fill(255, 40, 60))).toEqual([
    fault("ann.json", /cannot be unpacked/),
    { name: "ben.json", json: handIn("Ben") },
  ]);
  const many = zipSync(Object.fromEntries(Array.from({ length: 2001 }, (_, i) => [`f${i}`, strToU8("")])));
  const deep = [1, 2, 3].reduce((inner) => zipSync({ "a.zip": inner }), zip);
  expect(await unpack(deep)).toEqual([fault("a.zip/a.zip/a.zip", /limit of 3 zips/)]);
  expect(
    await unpack(zipSync({ "many.zip": many, "huge.json": new Uint8Array(5e6), "ann.json": fileOf("Ann") })),
  ).toEqual([
    fault("many.zip", /limit of 2,000/),
    fault("huge.json", /limit/),
    { name: "ann.json", json: ANN },
  ]);
});

/** As the page does it. */
async function registerOf(files) {
  const found = withinZip((await Promise.all(files.map(unpackFile))).flat());
  return found.reduce((register, one) => {
    try {
      return entered(register, "json" in one ? { name: one.name, marked: mark(one.json) } : one);
    } catch (error) {
      return entered(register, { name: one.name, fault: error.message });
    }
  }, EMPTY_REGISTER);
}

test("a pasted assignment and a classmate’s file each get their reason", async () => {
  const zip = zipSync({
    "ann/work.json": fileOf("Ann"),
    "ben/text.html": strToU8(linkTo(handIn("Ben"))),
    "cat/text.html": strToU8(linkTo(LESSON)),
    "dan/work.json": fileOf("Ann"),
    "eve/.DS_Store": strToU8("x"),
  });
  const { rows, unmarked, systemFiles } = await registerOf([new File([zip], "class.zip")]);
  expect(rows.map(({ source }) => source)).toEqual(["ann/work.json", "ben/text.html"]);
  expect(unmarked).toEqual([
    fault("cat/text.html", /holds no answers/),
    fault("dan/work.json", /identical to ann\/work.json/),
    fault("eve/", /holds no work/),
  ]);
  expect(systemFiles).toEqual(["eve/.DS_Store"]);
});

test("the lecturer’s own lesson is given apart, and a hand-in cannot stand for it", async () => {
  expect(await printOfLesson(new File([linkTo(LESSON)], "link"))).toBe(tasksPrint(LESSON.tasks));
  await expect(printOfLesson(new File([fileOf("Ann")], "ann.json"))).rejects.toThrow("hand-in");
});

test("the rows and the reasons add up to the files that were dropped", async () => {
  const SUBMISSIONS = {
    "own.json": fileOf,
    "link.txt": (student) => strToU8(wrapped(linkTo(handIn(student)), 72, "\n")),
    "own.zip": (student) => zipSync({ "work.json": fileOf(student) }),
    ".hidden.json": fileOf,
    "copy.json": () => fileOf("Ann"),
    "assignment.txt": () => strToU8(linkTo(LESSON)),
    "problem.json": () => strToU8(JSON.stringify(FUNNEL)),
    "cut.json": (student) => fileOf(student).slice(0, 90),
    "cut.zip": (student) => zipSync({ "work.json": fileOf(student) }).slice(0, 90),
    "empty.zip": () => zipSync({}),
    "empty.txt": () => new Uint8Array(),
    "photo.jpg": () => Uint8Array.from([255, 216, 255, 224, 200, 200]),
    "folder/": () => new Uint8Array(),
    "Thumbs.db": () => strToU8("x"),
  };
  const kinds = fc.array(fc.constantFrom(...Object.keys(SUBMISSIONS)), { minLength: 1, maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(kinds, fc.boolean(), async (chosen, zipped) => {
      const dropped = [...chosen, "own.json"].map((kind, i) => [`${i}/${kind}`, SUBMISSIONS[kind](`s${i}`)]);
      const { rows, unmarked, systemFiles } = await registerOf(
        zipped
          ? [new File([zipSync(Object.fromEntries(dropped))], "class.zip")]
          : dropped.map(([name, content]) => new File([content], name)),
      );
      const names = [
        ...rows.map(({ source }) => source),
        ...unmarked.map(({ name }) => name),
        ...systemFiles,
      ];
      // In a zip, a folder with nothing but a system file is named as well.
      const files = names
        .filter((name) => !/^\d+\/$/.test(name))
        .map((name) => name.replace("/work.json", ""));
      expect(files.toSorted()).toEqual(dropped.map(([name]) => name).toSorted());
      const own = chosen.filter((kind) => /^own|^link|^\.hidden/.test(kind)).length;
      expect(rows).toHaveLength(1 + own + Number(chosen.includes("copy.json")));
    }),
    { seed: 27, numRuns: 60 },
  );
});
