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

function place(guards: Limit[], isShared: (guard: Limit) => boolean): void {
  const hasShared = guards.some(isShared);
  const hasForKey = guards.some((guard) => guard.isForKey);
  const tier = -++placed;
  for (const guard of guards.filter((guard) => !places.has(guard))) {
    // Until a second key has come, only how a guard was made tells whose it is.
    const isOwn = !guard.sharedName && !isShared(guard) && (hasForKey ? guard.isForKey : hasShared);
    places.set(guard, { tier: isOwn ? tier : 0, serial: ++placed });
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

/** `stages`, with each run of neighbouring guards in the safe order: a policy's own before those that it shares. */
export function inSafeOrder(
  stages: readonly Limit[],
  isShared: (guard: Limit) => boolean,
): Limit[] {
  const ordered: Limit[] = [];
  // A set, since a call that took one guard twice could wait for itself.
  const neighbours = new Set<Limit>();
  function addNeighbours(): void {
    const guards = [...neighbours].filter(({ kind }) => kind !== 'counter');
    place(guards, isShared);
    // A call counts as waiting at whichever guard it stands.
    ordered.push(
      ...[...neighbours].filter(({ kind }) => kind === 'counter'),
      ...guards.sort(compare),
    );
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
