/** A file name from a scene's title, safe on any system. */
export const fileStem = (title: string | undefined): string =>
  title
    ?.toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")
    .slice(0, 60) || "problem";

export function download(name: string, content: Blob | string, type?: string): void {
  const href = URL.createObjectURL(typeof content === "string" ? new Blob([content], { type }) : content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
