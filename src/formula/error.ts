/** Offsets into the text as it was typed; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export class FormulaError extends Error implements Span {
  override readonly name = "FormulaError";
  readonly start: number;
  readonly end: number;

  constructor(message: string, { start, end }: Span) {
    super(message);
    this.start = start;
    this.end = end;
  }
}

/** Someone's text inside a message, kept short. */
export const quote = (text: string): string => `“${text.length > 40 ? `${text.slice(0, 39)}…` : text}”`;
