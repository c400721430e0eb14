/** Finds the hand-ins in what a lecturer drops. Every file and every empty folder gives at least one finding. */
import { isJson } from "../../reader/file.ts";
import { decodeText } from "../../scene/file.ts";
import { parseJson } from "../../scene/json.ts";
import { checkFileSize, checkLimit, LIMITS } from "../../scene/limits.ts";
import { decodePayload } from "../../scene/link.ts";
import { type ArchiveEntry, archiveEntriesOf, isZip } from "./archive.ts";
import { base64PartsOf, payloadsIn } from "./links.ts";

export type Found = { name: string } & ({ json: unknown } | { fault: string } | { system: true });

/** For one dropped file, with all the zips inside it. */
const MOST = { bytes: 100_000_000, files: 2000, depth: 3 };
type Spent = Record<"bytes" | "files", number>;

const SYSTEM_FILE = /(?:^|\/)(?:__MACOSX\/|\._[^/]*$|(?:\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;
const EMPTY_FOLDER = "The folder holds no work.";

const checkBytes = (bytes: number): void => checkLimit(bytes, MOST.bytes, "file", "It has", "bytes");
const checkCount = (found: number): void =>
  checkLimit(found, MOST.files, "file", "It holds", "files or links");

function attempt(name: string, read: () => Found[]): Found[] {
  try {
    return read();
  } catch (error) {
    return [{ name, fault: error instanceof Error ? error.message : String(error) }];
  }
}

const isLessonFile = (text: string): boolean => isJson(text) && text.includes('"beats"');

function inText(name: string, text: string): Found[] {
  if (!text.trim()) throw new Error("The file is empty.");
  const parts = [text, ...base64PartsOf(text)];
  const payloads = payloadsIn(parts.filter((part) => !isLessonFile(part)).join("\n"));
  const files = payloads.length === 0 && isJson(text) ? [text] : parts.filter(isLessonFile);
  const readers = [
    ...payloads.map((payload) => () => decodePayload(payload)),
    ...files.map((file) => () => parseJson(file, "file")),
  ];
  if (readers.length === 0) throw new Error("No hand-in, and no link to one, was found in it.");
  checkCount(readers.length);
  return readers.flatMap((read, i) => {
    const label =
      readers.length > 1 ? `${name}, ${i < payloads.length ? `link ${i + 1}` : "attachment"}` : name;
    return attempt(label, () => [{ name: label, json: read() }]);
  });
}

/** A link is in ASCII, so it can be found in a file whose encoding is unknown. A hand-in's name cannot be guessed. */
function textOf(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  try {
    return decodeText(bytes);
  } catch (error) {
    const text = new TextDecoder().decode(bytes).replaceAll("\r", "");
    if (isJson(text)) throw error;
    return text;
  }
}

/** The innermost folders that hold no work. A zip need not list a folder that has files in it. */
function emptyFolders(paths: readonly string[]): string[] {
  const folders = paths.map((path) => path.slice(0, path.lastIndexOf("/") + 1));
  const kept = [...new Set(folders)].filter((folder) => folder && !SYSTEM_FILE.test(folder));
  const contents = [...kept, ...paths.filter((path) => !SYSTEM_FILE.test(path))];
  return kept.filter((folder) => !contents.some((path) => path !== folder && path.startsWith(folder)));
}

const fitsLimit = ({ path, bytes }: ArchiveEntry): boolean =>
  bytes <= LIMITS.fileBytes || /\.zip$/i.test(path);

function inArchive(name: string, archive: Uint8Array, spent: Spent, depth: number): Found[] {
  checkLimit(depth, MOST.depth, "file", "It is nested in", "zips");
  // Folders are entries too, and each file may have one.
  const entries = archiveEntriesOf(archive, LIMITS.fileBytes, 2 * MOST.files);
  const files = entries.filter(({ path }) => path && !path.endsWith("/"));
  const size = files.filter(fitsLimit).reduce((total, { bytes }) => total + bytes, 0);
  checkCount(Math.max(spent.files + files.length, entries.length / 2));
  checkBytes(spent.bytes + size);
  spent.files += files.length;
  spent.bytes += size;

  // A word processor's document is a zip too, and one submission.
  if (files.some(({ path }) => path === "[Content_Types].xml" || path === "META-INF/manifest.xml")) {
    const parts = files.filter((file) => /\.(?:xml|rels)$/.test(file.path) && fitsLimit(file));
    return inText(name, parts.map((part) => textOf(part.read())).join("\n"));
  }

  const found = [
    ...files.flatMap((file) =>
      inFile(`${name}/${file.path}`, spent, depth, () => {
        if (!fitsLimit(file)) checkFileSize(file.bytes);
        return file.read();
      }),
    ),
    ...emptyFolders(entries.map(({ path }) => path)).map((path) => ({
      name: `${name}/${path}`,
      fault: EMPTY_FOLDER,
    })),
  ];
  return found.every((one) => "system" in one) ? [...found, { name, fault: "The zip is empty." }] : found;
}

function inFile(name: string, spent: Spent, depth: number, read: () => Uint8Array): Found[] {
  if (SYSTEM_FILE.test(name)) return [{ name, system: true }];
  if (name.endsWith("/")) return [{ name, fault: EMPTY_FOLDER }];
  return attempt(name, () => {
    const bytes = read();
    return isZip(bytes) ? inArchive(name, bytes, spent, depth + 1) : inText(name, textOf(bytes));
  });
}

/** A file whose name ends in a slash stands for an empty folder. Throws if the file cannot be read at all. */
export async function unpackFile(file: File): Promise<Found[]> {
  checkBytes(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return inFile(file.name, { bytes: 0, files: 0 }, 0, () => bytes);
}
