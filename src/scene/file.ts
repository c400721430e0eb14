import { SceneError } from "./error.ts";
import { parseJson } from "./json.ts";
import { checkFileSize } from "./limits.ts";
import { parseScene, type Scene } from "./schema.ts";

const MARKS: [encoding: string, mark: number[]][] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
];

/** Without a mark, the zero bytes of the first character, which is ASCII in JSON, give the encoding away. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  if (marked) return marked[0];
  if (bytes[0] === 0) return bytes[1] === 0 ? "utf-32be" : "utf-16be";
  if (bytes[1] === 0) return bytes[2] === 0 && bytes[3] === 0 ? "utf-32le" : "utf-16le";
  return undefined;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let i = 0; i < bytes.length; i += 4) text += String.fromCodePoint(view.getUint32(i, littleEndian));
  return text;
}

/** Where Windows-1252 differs from Latin-1. Some versions of Node decode it as Latin-1, so it is spelt out. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** Signs of another code page, which cannot be told for sure: whole words outside ASCII, EUC symbols, or bits of UTF-8. */
const NOT_WESTERN = /[\x80-\xff]{4}|\xa1[\xa1-\xbf]|[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}/;

function decodeWestern(bytes: Uint8Array): string {
  const latin = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  const doubt = latin.search(NOT_WESTERN);
  if (doubt < 0) return latin.replace(/[\x80-\x9f]/g, (letter) => WINDOWS_1252[letter.charCodeAt(0) - 0x80]);
  const line = latin.slice(0, doubt).split("\n").length;
  throw new SceneError(`The file's encoding is unclear at line ${line}. Save it as UTF-8.`, "file");
}

/** UTF-8, UTF-16 or UTF-32, with or without a mark; failing those, Windows' Western code page. */
function decodeBytes(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes);
  try {
    if (encoding?.startsWith("utf-32")) return decodeUtf32(bytes, encoding === "utf-32le");
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (!encoding) return decodeWestern(bytes);
    throw new SceneError(
      `The file starts as ${encoding.toUpperCase()} text, but is damaged or is not text.`,
      "file",
    );
  }
}

/** The text of a file in any usual encoding, with plain line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  return decodeBytes(bytes)
    .replace(/^\uFEFF+/, "")
    .replace(/\r{1,9}\n|\r/g, "\n");
}

export const readSceneFile = (bytes: Uint8Array): Scene => parseScene(parseJson(decodeText(bytes), "file"));

export function writeSceneFile(scene: Scene): string {
  return `${JSON.stringify(scene, null, 2)}\n`;
}
