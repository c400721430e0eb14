import type { Goal } from "../../../draw/goal.ts";
import type { TermName } from "./glossary.ts";

const DEFINITIONS: Record<TermName, string> = {
  active: "A constraint is active at x when it holds there with equality.",
  relax: "To take a constraint out of the working set, so that x may move off it. Many books say drop.",
  kink: "A point where f is not differentiable.",
  subgradient:
    "A vector g with f(z) ≥ f(x) + gᵀ(z − x) for every z, if f is convex. Where f is differentiable, it is the gradient.",
  bundle: "The subgradients that the method has collected, each with the point where it was found.",
  cut: "The linearisation f(yᵢ) + gᵢᵀ(z − yᵢ) at a point yᵢ where f has the subgradient gᵢ. It never lies above a convex f. It is also called a cut.",
  serious: "A step that moves x, because it improves f enough and is not too short.",
  maximal:
    "The longest step that is allowed, usually to the next constraint. It is taken if it improves f enough.",
  null: "An iteration that leaves x where it is, and adds a new subgradient to the bundle.",
  bounce:
    "A step that reaches a constraint which the very next step leaves again. A zigzag is a series of bounces.",
  jam: "The steps shrink towards zero at a point that is not optimal, while d does not.",
  kkt: "The Karush–Kuhn–Tucker conditions: x is feasible, g + ΣMⱼaⱼ = 0 for some subgradient g, no inequality has Mⱼ < 0, and every inactive constraint has Mⱼ = 0.",
  x: "The current point, or iterate. Like every vector it is written in bold, which tells it from a coordinate called x.",
  f: "The objective function, which is to be made as small as possible.",
  fStar: "The minimum of f over the feasible region.",
  a: "The coefficients of constraint j, written as aⱼᵀx ≤ bⱼ. The vector points out of the feasible region.",
  I: "The working set: the active constraints that the next step keeps as equalities.",
  P: "The projection onto the directions that keep every constraint of the working set active.",
  g: "The aggregate subgradient Σλᵢgᵢ, a convex combination of the subgradients in the bundle. A method without a bundle uses the gradient, or one subgradient, at x.",
  G: "The set of all convex combinations Σλᵢgᵢ of the bundle’s subgradients with Σλᵢpᵢ ≤ ℓ.",
  d: "The search direction. The next trial point is x + td, for some step size t.",
  lambda: "The weight of subgradient gᵢ in the convex combination. The weights sum to 1.",
  p: "The linearisation error: how far the cutting plane of gᵢ lies below f at x.",
  M: "The Lagrange multiplier of constraint j, as it was typed. For an inequality, a negative value suggests that f improves if x moves off the constraint.",
  nu: "The multiplier of a relaxed constraint j: the weight on its normal, which keeps d from crossing it. It is never negative.",
  S: "The multiplier of the condition Σλᵢpᵢ ≤ ℓ. It is 0 when that condition is not active.",
  v: "The slope of f along d that the method predicts.",
  t: "The step size. The trial point is x + td.",
  t1: "The largest step size that keeps x + td feasible.",
  t2: "A second limit on the step size, while a constraint with a negative multiplier stays in the working set. It makes the method test that constraint again soon.",
  H: "The Hessian of f, or an estimate of it from the steps so far.",
  epsilon: "The ε-active set method treats every constraint within this distance of x as active.",
  ell: "The tolerance on the linearisation error: the aggregate subgradient must have Σλᵢpᵢ ≤ ℓ. Most books call it ε.",
  ellFinal: "If this is smaller than ℓ, then ℓ is divided by 10 whenever d = 0, until it reaches this value.",
  alpha: "When ‖d‖ ≤ α, a constraint with a negative multiplier is relaxed without waiting.",
  beta: "The threshold α is multiplied by β each time a constraint is relaxed.",
  dBar: "While ‖d‖ is larger than both d̄ and α, no constraint is relaxed.",
  c: "Limits the step along a constraint that is kept although its multiplier is negative. A larger c allows a longer step.",
  m1: "In the sufficient decrease (Armijo) condition, the fraction of the predicted decrease in f that a step must achieve.",
  m2: "In the curvature (Wolfe) condition, the slope of f along d must rise to m₂v, so that the step is not too short.",
  m3: "The cut that a null step adds may have a linearisation error of at most m₃ℓ.",
  tolerance: "The direction d counts as zero when ‖d‖ is at most this.",
  maxIterations: "A run stops after this many iterations.",
  lineSearch:
    "The Wolfe search accepts the first step size that passes its tests. The exact search finds the best point along d.",
};

/** Where f is maximised, and turning the words round is not enough. */
const FOR_A_MAXIMUM: Partial<Record<TermName, string>> = {
  subgradient:
    "A vector g with f(z) ≤ f(x) + gᵀ(z − x) for every z, if f is concave. Where f is differentiable, it is the gradient.",
  kkt: "The Karush–Kuhn–Tucker conditions: x is feasible, g = ΣMⱼaⱼ for some supergradient g, no inequality has Mⱼ < 0, and every inactive constraint has Mⱼ = 0.",
};

export const definitionOf = (name: TermName, goal: Goal): string =>
  (goal.sign < 0 && FOR_A_MAXIMUM[name]) || goal.say(DEFINITIONS[name]);
