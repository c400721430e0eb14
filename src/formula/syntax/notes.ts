/** What the reading of a line has to tell its writer: what was skipped, and what could have meant something else. */
import { quote, type Span } from "../error.ts";

export interface Meaning {
  /** Follows "is read as". */
  words: string;
  /** A spelling that has this meaning alone. */
  text: string;
  /** A name that this meaning adds to the variables. */
  variable?: string;
}

export interface Ambiguity extends Span {
  message: string;
  /** The first is the one that was taken. */
  meanings: readonly Meaning[];
}

/** What a problem's lines show of their writer's ways. */
export interface Habits {
  decimalCommas: boolean;
  decimalPoints: boolean;
  numberedLines: boolean;
  bullets: boolean;
}

/**
 * `exact` takes every character at its face value, as version 1 did. `cautious` finds what was probably meant, but takes
 * it only where it is sure. `likely` takes it.
 */
export type Policy = "exact" | "cautious" | "likely";

export class Notes {
  readonly skipped: Span[] = [];
  readonly ambiguities: Ambiguity[] = [];
  /** Places whose meaning is sure, but is not their face value. */
  readonly departures: Ambiguity[] = [];

  constructor(
    readonly source: string,
    readonly policy: Policy,
    readonly habits: Partial<Habits> = {},
  ) {}

  quote({ start, end }: Span): string {
    return quote(this.source.slice(start, Math.min(end, start + 80)).trim());
  }

  doubt({ start, end }: Span, meanings: readonly Meaning[], message?: string): void {
    const [taken, other] = meanings;
    message ??= `${this.quote({ start, end })} is read as ${taken.words}. It could mean ${other.words}.`;
    this.ambiguities.push({ start, end, meanings, message });
  }

  /** Whether to take what was probably meant in place of the face value. Either way, the other is offered. */
  prefers(place: Span, meant: Meaning, faceValue: Meaning, isTaken = this.policy === "likely"): boolean {
    if (this.policy === "exact") return false;
    this.doubt(place, isTaken ? [meant, faceValue] : [faceValue, meant]);
    return isTaken;
  }

  depart({ start, end }: Span, meant: Meaning, faceValue: Meaning): void {
    const message = `${this.quote({ start, end })} is read as ${meant.words}. Version 1 of Zigzag Lab read it as ${faceValue.words}.`;
    this.departures.push({ start, end, meanings: [meant, faceValue], message });
  }
}
