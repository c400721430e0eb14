import fc from "fast-check";
import { expect, test } from "vitest";
import { readSceneFile, writeSceneFile } from "../../src/scene/file.ts";
import { fixture, refusalOf, sceneWith } from "./helpers.ts";

const TEXT = String(fixture("full-v1.json"));
const SCENE = JSON.parse(TEXT);
const MARK = "\ufeff";

const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (letter) => letter.codePointAt(0)).buffer);
const titled = (bytes) => Buffer.from(JSON.stringify(sceneWith({ title: bytes })), "latin1");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark and CRLF", Buffer.from(MARK + TEXT.replaceAll("\n", "\r\n"))],
  ["UTF-8 with two marks and CR", Buffer.from(MARK + MARK + TEXT.replaceAll("\n", "\r"))],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16LE with a mark", utf16(MARK + TEXT)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["UTF-16BE with a mark", utf16(MARK + TEXT).swap16()],
  ["UTF-32LE with a mark", utf32(MARK + TEXT)],
  ["UTF-32BE", utf32(TEXT).swap32()],
])("%s reads the same", (_, bytes) => expect(readSceneFile(bytes)).toEqual(SCENE));

test("Windows-1252 reads as Western text", () => {
  expect(readSceneFile(titled("\xdcbung \x96 x\xb2, solu\xe7\xe3o")).title).toBe("Übung – x², solução");
});

test("a saved file keeps every field, known or not", () => {
  expect(JSON.parse(writeSceneFile(readSceneFile(Buffer.from(TEXT))))).toEqual(SCENE);
});

test.each([
  ["an empty file", Buffer.from(" \n"), /empty/],
  ["a trailing comma", Buffer.from('{\n"version": 1,\n}'), /not valid JSON.*line 3/],
  ["curly quotes", Buffer.from("{“version”: 1}"), /curly quotes/],
  ["a list", Buffer.from("[]"), /JSON object/],
  ["a Cyrillic code page", titled("\xc2\xee\xf0\xee\xed\xea\xe0"), /encoding.*Save it as UTF-8/],
  ["UTF-16 cut in a character", utf16(MARK + TEXT).subarray(0, 31), /UTF-16LE.*damaged/],
  ["a huge file", Buffer.alloc(4_000_001), /limit of 4,000,000 bytes/],
])("%s is refused", (_, bytes, message) => {
  expect(refusalOf(() => readSceneFile(bytes))).toMatchObject({
    field: "file",
    message: expect.stringMatching(message),
  });
});

test("any bytes are refused clearly", () => {
  const bytes = fc.array(fc.oneof(fc.constantFrom(0, 0xff, 0xfe, 0x7b, 0x22), fc.nat(255)));
  const isRefused = (values) => refusalOf(() => readSceneFile(Uint8Array.from(values))) !== null;
  fc.assert(fc.property(bytes, isRefused), { seed: 9, numRuns: 3000 });
});
