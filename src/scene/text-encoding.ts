import { SceneError } from "./error.ts";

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

const decodeWestern = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join("");

/** UTF-8, UTF-16 or UTF-32, with or without a mark; failing those, Windows' Western code page. */
export function decodeBytes(bytes: Uint8Array): string {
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
