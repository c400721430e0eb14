import { fallingPower } from "./series.ts";
import { COS, EXP, LOG, SIN, SINH } from "./tape.ts";

/** The k-th derivative at a of one of the tape's smooth functions of one argument. */
export function derivative(op: number, k: number, a: number): number {
  if (op === EXP) return Math.exp(a);
  if (op === LOG) return k === 0 ? Math.log(a) : fallingPower(-1, k - 1) / a ** k;
  if (op === SIN || op === COS) {
    const quarterTurns = op === COS ? k + 1 : k;
    return (quarterTurns % 4 < 2 ? 1 : -1) * (quarterTurns % 2 === 0 ? Math.sin(a) : Math.cos(a));
  }
  return (k % 2 === 0) === (op === SINH) ? Math.sinh(a) : Math.cosh(a);
}
