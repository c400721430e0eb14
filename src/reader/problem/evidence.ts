/** Which words of a text are mathematics. A word is not, merely because it is unknown: it needs evidence. */

import { OTHER_FUNCTIONS } from "../../formula/lowering/references.ts";
import { keywordAt } from "../../formula/syntax/keywords.ts";
import { identifierAt } from "../../formula/syntax/names.ts";
import { inLatinLetters } from "../../formula/syntax/normalise.ts";
import { builtIn, GREEK, isPrefixFunction } from "../../formula/syntax/spellings.ts";
import {
  isClose,
  isLetter,
  isNumber,
  isOpen,
  isOperator,
  isRelation,
  isSymbol,
  isWord,
  type Token,
} from "../../formula/syntax/tokens.ts";

/** Two words with one key are likely to be one variable, spelt in two ways. */
export const spellingKey = (word: string): string => word.toLowerCase().replace(/(?<=\p{L}{3})s$/u, "");

const keyOf = ({ text }: Token): string =>
  text.length > 1 ? spellingKey(inLatinLetters(text)) : inLatinLetters(text);

export const endsLine = (token: Token | undefined): boolean =>
  !token || token.kind === "newline" || isSymbol(token, "\\\\", ";");

export class Evidence {
  private readonly used = new Set<string>();
  private readonly inKeywords = new Set<number>();

  constructor(private readonly tokens: readonly Token[]) {
    for (const i of tokens.keys())
      for (let k = keywordAt(tokens, i)?.length ?? 0; k > 0; k--) this.inKeywords.add(i + k - 1);
    for (const [i, token] of tokens.entries())
      if (isWord(token) && this.isOperand(i)) this.used.add(keyOf(token));
  }

  /** Such as x, x1, steel_bars, xy and lambda. */
  private isSymbolShaped(i: number): boolean {
    const [token, next] = [this.tokens[i], this.tokens[i + 1]];
    const hasSubscript =
      next?.gap === 0 && (isSymbol(next, "_") || (isNumber(next) && !/\p{sc=Han}/u.test(token.text)));
    return (
      isLetter(token) ||
      hasSubscript ||
      /^(?:ln|log|sin|cos)?[xyz]+$/.test(token.text) ||
      GREEK.has(token.text)
    );
  }

  private isOrdinaryWord(i: number): boolean {
    const token = this.tokens[i];
    if (!isWord(token) || token.text.startsWith("\\") || builtIn(token.text) || token.text === "inf")
      return false;
    return (
      !this.isSymbolShaped(i) && (!this.inKeywords.has(i) || keywordAt(this.tokens, i)?.role === "unread")
    );
  }

  private isAmongWords(i: number): boolean {
    return this.isOrdinaryWord(i - 1) || this.isOrdinaryWord(i + identifierAt(this.tokens, i).length);
  }

  /** Whether the word stands as a term or a factor. */
  private isOperand(i: number): boolean {
    const { tokens } = this;
    const next = i + identifierAt(tokens, i).length;
    const hasCoefficient = isNumber(tokens[i - 1]) && !isSymbol(tokens[i - 2], "^", "_");
    const last = i - (hasCoefficient ? 2 : 1);
    const [before, after] = [tokens[last], tokens[next]];
    if (isLetter(tokens[i]))
      return (
        hasCoefficient ||
        [before, after].some((one) => isOperator(one) || one?.kind === "bar" || isSymbol(one, "'"))
      );
    if (isNumber(after) || this.isAmongWords(i)) return false;
    // Dashes and strokes also join words, and set remarks off.
    const joinsWords =
      isSymbol(after, "-", "/") &&
      (isSymbol(tokens[next + 1], "-") ||
        (this.isOrdinaryWord(next + 1) && (after.gap === 0 || !isOperator(tokens[next + 2]))));
    if (isOperator(after) && !joinsWords) return true;
    if (isOpen(after, "(", "[") && after.gap === 0) return !isWord(tokens[next + 1], "s");
    if (isSymbol(before, "'")) return isLetter(tokens[last - 1]) && tokens[i].text.length === 2;
    if (isRelation(before)) return hasCoefficient ? tokens[i].gap === 0 : !isSymbol(before, "=", "∈");
    if (isSymbol(before, "-", "/")) return hasCoefficient || (isClose(after) && before.gap > 0);
    return isOperator(before) && !endsLine(tokens[last - 1]);
  }

  /** Whether the word stands as a term or a factor somewhere in the text. */
  isUsed(token: Token): boolean {
    return this.used.has(keyOf(token));
  }

  isMathematics(i: number): boolean {
    const { tokens } = this;
    const [before, token, after] = [tokens[i - 1], tokens[i], tokens[i + 1]];
    const name = builtIn(token.text);
    if (isSymbol(before, "_", "^") || /^(?:inf(?:inity)?|pi)$/i.test(token.text)) return true;
    if (isLetter(token)) return keywordAt(tokens, i)?.role !== "and";
    if (token.text.startsWith("\\"))
      return !endsLine(before) && !endsLine(after) && !this.isOrdinaryWord(i - 1);
    if (name || token.text === "dot" || OTHER_FUNCTIONS.test(token.text)) {
      const isSpelt = token.end - token.start === token.text.length;
      const takesBrackets = isOpen(after) && (after.gap === 0 || /^(?:max|min|sum|norm)$/i.test(token.text));
      const goesWithout =
        (isPrefixFunction(name) || !name || isOperator(before)) &&
        !endsLine(after) &&
        !this.isOrdinaryWord(i + 1);
      return (
        !isSpelt ||
        takesBrackets ||
        goesWithout ||
        isSymbol(after, "_") ||
        (isNumber(after) && after.gap === 0)
      );
    }
    if (keywordAt(tokens, i))
      return (isNumber(after) || isSymbol(after, "_")) && after.gap === 0
        ? this.isSymbolShaped(i)
        : this.isUsed(token) && (isOperator(after) || isNumber(before));
    if (this.isSymbolShaped(i) || this.isUsed(token)) return true;
    // Ax and cTx are products of letters that are used elsewhere.
    return (
      token.text.length <= 4 &&
      !this.isAmongWords(i) &&
      [...token.text].every((letter) => "Tijkxyz".includes(letter) || this.used.has(letter))
    );
  }
}
