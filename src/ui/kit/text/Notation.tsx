import { Fragment, type ReactElement } from "react";
import { TableHead } from "../controls/TableHead.tsx";
import { useGoal } from "../runs/use-goal.ts";
import { definitionOf } from "./definitions.ts";
import { GLOSSARY, SYMBOLS, TERMS, type TermName } from "./glossary.ts";
import { Tex } from "./Tex.tsx";
import { Subscripted } from "./tags.tsx";
import "./notation.css";

export function TermList({ names }: { names: readonly TermName[] }): ReactElement {
  const goal = useGoal();
  return (
    <dl className="definitions">
      {names.map((name) => (
        <Fragment key={name}>
          <dt>
            <Subscripted text={goal.say(GLOSSARY[name])} />
          </dt>
          <dd>{definitionOf(name, goal)}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

const tex = String.raw;

/** What it is, then its symbol here, in Panier (1986), and in most textbooks. */
const NOTATION = [
  ["Iterate", tex`\mathbf{x}`, "x_k", "x_k"],
  ["Constraint", tex`\mathbf{a}_j^\top \mathbf{x} \le b_j`, tex`Ax \le b`, tex`g_j(x) \le 0`],
  ["Working set", "I", "I_k", tex`W_k`],
  ["Search direction", tex`\mathbf{d}`, "d_k", tex`d_k,\ p_k`],
  ["Step size", "t", "t_k", tex`\alpha_k`],
  ["Largest feasible step", tex`t_{\max}`, "t_k^1", tex`\alpha_{\max}`],
  ["Cap on the step", tex`t_{\mathrm{cap}}`, "t_k^2", ""],
  ["Lagrange multiplier", "M_j", "(M_k)_j", tex`\lambda_j,\ \mu_j`],
  ["Multiplier of a relaxed constraint", tex`\eta_j`, tex`(\nu_k)_j`, ""],
  ["Aggregate subgradient", tex`\mathbf{g}`, "g'_k", tex`\tilde g_k,\ \nabla f(x_k)`],
  ["Weight", tex`\lambda_i`, tex`(\lambda_k)_i`, tex`\lambda_i`],
  ["Linearisation error", "p_i", "p(x_k, y_i)", tex`\alpha_i,\ e_i`],
  ["Tolerance on that error", tex`\ell`, tex`\ell`, tex`\varepsilon`],
  ["Line search constants", "m_1,\\ m_2", "m_1,\\ m_2", "c_1,\\ c_2"],
];

/** Every term and symbol, and how the notation compares with that of the paper and of a course. */
export function Glossary(): ReactElement {
  return (
    <>
      <h3>Notation</h3>
      <table className="notation" aria-label="Notation">
        <TableHead columns={["Meaning", "Here", "Panier (1986)", "Textbooks"]} />
        <tbody>
          {NOTATION.map(([meaning, ...symbols]) => (
            <tr key={meaning}>
              <td>{meaning}</td>
              {symbols.map((symbol, i) => (
                <td key={i}>{symbol ? <Tex tex={symbol} /> : "none"}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <h3>Terms</h3>
      <TermList names={Object.keys(TERMS) as TermName[]} />
      <h3>Symbols</h3>
      <TermList names={Object.keys(SYMBOLS) as TermName[]} />
    </>
  );
}
