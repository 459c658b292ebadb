// Neighbouring guards are taken in one order in every policy, so that no two calls can each hold
// what the other waits for. A guard gets its place in that order once, when it is first needed.
import { isGuard, type Limit } from '@erelong/core';

interface Place {
  /** Below 0 for the guards that a policy has to itself, the lower the newer. */
  tier: number;
  serial: number;
}

// A breaker refuses without a wait, so it comes first. A rate comes last, so that none of it is set
// aside for a call that then waits for a permit.
const BY_KIND: Partial<Record<Limit['kind'], number>> = {
  breaker: 1,
  semaphore: 2,
  adaptive: 2,
  rate: 3,
};

const places = /* @__PURE__ */ new WeakMap<Limit, Place>();
let placed = 0;

/** What the order needs to know of a policy. */
export interface Owner {
  /** Set if it was made for a key. */
  maker: object | undefined;
  isShared: (guard: Limit) => boolean;
}

/** Those of `guards` that are passed ahead of the rest. */
function ownAmong(guards: Limit[], { maker, isShared }: Owner): Limit[] {
  // Until a second key has come, only how a guard was made tells whose it is.
  const madeForKey = guards.filter((guard) => maker && guard.maker === maker);
  if (madeForKey.length > 0) return madeForKey.filter(({ sharedName }) => !sharedName);
  const firstShared = guards.findIndex(isShared);
  if (firstShared < 0) return [];
  // Code elsewhere may nest these guards by hand, in the order of the list.
  const candidates = maker ? guards : guards.slice(0, firstShared);
  return candidates.filter((guard) => !guard.sharedName && !isShared(guard));
}

function place(guards: Limit[], owner: Owner): void {
  const [own, tier] = [ownAmong(guards, owner), -++placed];
  for (const guard of guards) {
    if (!places.has(guard))
      places.set(guard, { tier: own.includes(guard) ? tier : 0, serial: ++placed });
  }
}

function compare(a: Limit, b: Limit): number {
  const [first, second] = [places.get(a)!, places.get(b)!];
  // Other processes have other serials, so what is shared with them goes by name, and last.
  const [nameA = '', nameB = ''] = [a.sharedName, b.sharedName];
  return (
    first.tier - second.tier ||
    BY_KIND[a.kind]! - BY_KIND[b.kind]! ||
    Number(nameA > nameB) - Number(nameA < nameB) ||
    first.serial - second.serial
  );
}

/** `guards`, with only the tightest of those that stand for one shared limit. */
function distinct(guards: Limit[]): Limit[] {
  const permitsOf = (guard: Limit) => guard.permits?.() ?? 0;
  const tightestLike = ({ sharedName, sharedThrough }: Limit) =>
    guards
      .filter((other) => other.sharedName === sharedName && other.sharedThrough === sharedThrough)
      .reduce((best, other) => (permitsOf(other) < permitsOf(best) ? other : best));
  return guards.filter((guard) => !guard.sharedThrough || guard === tightestLike(guard));
}

/** Tells each rate that comes before permits, or a breaker's probe, which those are. */
function withRoutes(guards: Limit[]): Limit[] {
  return guards.map((guard, index) => {
    const later = guards.slice(index).filter(({ kind }) => kind !== 'rate');
    const route = later.map((limit) => places.get(limit)!.serial).join();
    const permits = () => Math.min(...later.map((limit) => limit.permits?.() ?? Infinity));
    return route && guard.aheadOf ? guard.aheadOf(route, permits) : guard;
  });
}

/** `stages`, with each run of neighbouring guards in the safe order: a policy's own before those that it shares. */
export function inSafeOrder(stages: readonly Limit[], owner: Owner): Limit[] {
  const ordered: Limit[] = [];
  // A set, since a call that took one guard twice could wait for itself.
  const neighbours = new Set<Limit>();
  function addNeighbours(): void {
    const guards = distinct([...neighbours].filter(({ kind }) => kind !== 'counter'));
    place(guards, owner);
    guards.sort(compare);
    const canWait = guards.findIndex(({ kind }) => kind !== 'breaker');
    const lookouts =
      canWait < 0 ? [] : guards.slice(canWait).flatMap(({ lookout }) => lookout ?? []);
    // A call counts as waiting at whichever guard it stands.
    const counters = [...neighbours].filter(({ kind }) => kind === 'counter');
    ordered.push(...counters, ...lookouts, ...withRoutes(guards));
    neighbours.clear();
  }

  for (const stage of stages) {
    if (isGuard(stage)) neighbours.add(stage);
    else {
      addNeighbours();
      ordered.push(stage);
    }
  }
  addNeighbours();
  return ordered;
}
