import { crc32, deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodePayload, decodeScene, encodePayload, encodeScene } from "../../src/scene/link.ts";
import { fixture, refusalOf, sceneWith } from "./helpers.ts";

const LINK = encodeScene(sceneWith({}));
const messageFor = (text) => refusalOf(() => decodeScene(text))?.message;

/** A payload built from the documented layout, with Node's own zlib. */
function wrap(packed) {
  const header = Buffer.alloc(8);
  header.writeUInt32BE(packed.length, 0);
  header.writeUInt32BE(crc32(packed), 4);
  return `1.${Buffer.concat([header, packed]).toString("base64url")}`;
}

test.each(["funnel-v1", "full-v1"])("the version 1 link %s still opens", (name) => {
  expect(decodeScene(String(fixture(`${name}.link.txt`)))).toEqual(JSON.parse(fixture(`${name}.json`)));
});

test("another program can write a link", () => {
  expect(decodePayload(wrap(deflateRawSync('{"a":"ℓ"}')))).toEqual({ a: "ℓ" });
});

test("a scene comes back from its link, which needs no escaping", () => {
  const text = fc.string({ unit: "binary" });
  const coordinate = fc.double({ min: -1e100, max: 1e100, noNaN: true }).map((value) => value + 0);
  const start = fc.array(coordinate, { minLength: 1 });
  const roundTrips = (fields) => {
    const link = encodeScene(sceneWith(fields));
    expect(encodeURIComponent(link)).toBe(link);
    expect(decodeScene(link)).toEqual(sceneWith(fields));
  };
  const fields = fc.record({ title: text, objective: text, constraints: fc.array(text), start, extra: text });
  fc.assert(fc.property(fields, roundTrips), { seed: 7, numRuns: 300 });
});

test("a long payload survives being unpacked in pieces", () => {
  const value = Array.from({ length: 20_000 }, (_, i) => `ℓ${Math.sin(i)}`);
  expect(decodePayload(encodePayload(value))).toEqual(value);
});

test("folding and a sentence's punctuation do no harm", () => {
  expect(decodeScene(`${LINK.slice(0, 60)}\r\n ${LINK.slice(60)}).`)).toEqual(sceneWith({}));
});

test("every truncation is named", () => {
  for (let length = 0; length < LINK.length; length++)
    expect(messageFor(LINK.slice(0, length))).toMatch(/cut short/);
});

test("every changed character is named", () => {
  for (let i = 2; i < LINK.length; i++) {
    expect(messageFor([...LINK].with(i, /[A-P]/.test(LINK[i]) ? "z" : "A").join(""))).toMatch(/damaged/);
  }
});

test.each([
  ["a later format", `2${LINK.slice(1)}`, /format 2, from a later/],
  ["a later scene", encodePayload({ version: 3 }), /version 3, from a later/],
  ["other text", "hello world!", /damaged/],
  ["too long a link", `1.${"A".repeat(1_000_000)}`, /limit of 1,000,000 characters/],
  ["a decompression bomb", wrap(deflateRawSync(Buffer.alloc(100_000_000, " "))), /limit of 4,000,000 bytes/],
  ["deep nesting", wrap(deflateRawSync("[".repeat(99_999) + "]".repeat(99_999))), /limit of 64 levels/],
])("%s is refused", (_, link, message) => expect(messageFor(link)).toMatch(message));

test("noise is refused, even under a true checksum", () => {
  const bytes = fc.uint8Array({ maxLength: 60 });
  const noise = fc.oneof(
    fc.string(),
    bytes.map(wrap),
    bytes.map((raw) => wrap(deflateRawSync(raw))),
  );
  fc.assert(
    fc.property(noise, (link) => messageFor(link) !== undefined),
    { seed: 8, numRuns: 3000 },
  );
});
