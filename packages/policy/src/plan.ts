import { makeupOf, runUnder, type Limit, type Limiter } from '@erelong/core';

// A breaker refuses without a wait, so it comes first. A rate comes last, so that none of it is set
// aside for a call that then waits for a slot.
const KIND_ORDER: Limit['kind'][] = ['count', 'health', 'concurrency', 'rate'];

// Limits of one kind are taken by rank in every policy, so no two calls can each hold what the other
// waits for. A limit is ranked when it is first listed, as that list would have it.
const ranks = /* @__PURE__ */ new WeakMap<Limit, number>();
let lowestRank = 0;
let highestRank = 0;

function rankNewcomers(limits: Limit[]): void {
  const firstRanked = limits.findIndex((limit) => ranks.has(limit));
  for (const limit of limits.slice(0, Math.max(0, firstRanked)).reverse()) {
    ranks.set(limit, --lowestRank);
  }
  for (const limit of limits) if (!ranks.has(limit)) ranks.set(limit, ++highestRank);
}

function inSafeOrder(limits: Set<Limit>): Limit[] {
  return KIND_ORDER.flatMap((kind) => {
    const alike = [...limits].filter((limit) => limit.kind === kind);
    const local = alike.filter(({ sharedName }) => !sharedName);
    if (local.length > 1) rankNewcomers(local);
    // Other processes have other ranks, so what is shared with them goes by name, and last.
    const shared = alike.filter(({ sharedName }) => sharedName);
    shared.sort((a, b) => (a.sharedName! < b.sharedName! ? -1 : 1));
    return [...local.sort((a, b) => ranks.get(a)! - ranks.get(b)!), ...shared];
  });
}

/** The steps that a call takes: `stages`, with each run of neighbouring limits joined into one. */
export function planSteps(stages: readonly Limiter[]): Limiter[] {
  const steps: Limiter[] = [];
  // A set, since a call that took one limit twice could wait for itself.
  const neighbours = new Set<Limit>();
  const joinNeighbours = () => {
    if (neighbours.size > 0) steps.push({ run: runUnder('policy', inSafeOrder(neighbours)) });
    neighbours.clear();
  };

  for (const stage of stages) {
    const limits = makeupOf(stage)?.limits;
    if (limits) for (const limit of limits) neighbours.add(limit);
    else {
      joinNeighbours();
      steps.push(stage);
    }
  }
  joinNeighbours();
  return steps;
}
