/** Finds the links to lessons in text that has been through mail, a web page or a redirect. */
import { payloadLength } from "../../scene/link.ts";

/** A payload's first characters hold its length and its checksum, and so tell it from any other. */
const IDENTIFYING = 13;

const character = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));

const withoutQuotedPrintable = (text: string): string =>
  // A plain link may be wrapped just after its own equals sign.
  text.replace(/(?<!lesson)=[ \t]{0,80}\n|=\n(?==)/g, "").replace(/=([\dA-F]{2})/g, character);

const withoutEntities = (text: string): string =>
  text
    .replace(/&#(\d{1,5}|x[\da-f]{1,4});/gi, (_, code) => String.fromCharCode(Number(`0${code}`)))
    .replace(/&(?:shy|nbsp|zwn?j|ZeroWidthSpace);/g, "")
    .replaceAll("&equals;", "=")
    .replaceAll("&gt;", ">");

/** Takes out line breaks with the marks that quote a reply, and all that is blank or invisible. */
const unwrapped = (text: string): string => text.replace(/\s[\s>]*|[^ -~]/g, "");

const withoutPercents = (text: string): string =>
  text
    // One mail filter writes its escapes with a hyphen.
    .replace(/lesson-3D[\w.-]*/g, (link) => link.replaceAll("-", "%"))
    .replace(/%(?:25){0,5}([\da-f]{2})/gi, character);

/** Unwrapping may have joined the next words to a link, so it is cut to the length that it states. */
const payloadsOf = (text: string): string[] =>
  Array.from(unwrapped(withoutPercents(unwrapped(text))).matchAll(/lesson=(\d{1,4}\.[\w-]*)/g), ([, found]) =>
    found.slice(0, payloadLength(found)),
  );

/** Saved mail has its attachments in base 64, and often its text too. A part that was cut short is read as far as it goes. */
export const base64PartsOf = (mail: string): string[] =>
  Array.from(
    mail.matchAll(/^Content-Transfer-Encoding: *base64\n(?:.+\n){0,20}\n([a-z\d+/\n]+)/gim),
    ([, lines]) => {
      const code = lines.replaceAll("\n", "");
      const bytes = atob(code.length % 4 === 1 ? code.slice(0, -1) : code);
      return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
    },
  );

/** Each link once, in its most complete form: a web page names a link twice, and may shorten it for show. */
export function payloadsIn(text: string): string[] {
  const plain = withoutQuotedPrintable(text);
  const inAttributes = plain.replace(/<\/?wbr\s?\/?>/gi, "");
  const asShown = plain.replace(/<\/?[a-z][^<>]*>/gi, " ");
  const best = new Map<string, string>();
  for (const payload of [inAttributes, asShown].map(withoutEntities).flatMap(payloadsOf)) {
    const key = payload.slice(0, IDENTIFYING);
    if (payload.length > (best.get(key)?.length ?? 0)) best.set(key, payload);
  }
  // A line may end within those first characters, where only that line was made a link.
  return [...best.values()].filter(
    (payload, _, all) =>
      payload.length >= IDENTIFYING || !all.some((other) => other !== payload && other.startsWith(payload)),
  );
}
