import { INSIDE } from '../abort/abort.js';
import type { QuotaContext } from '../arguments/quota.js';

type Counts = (unit: string | undefined) => boolean;
type Charge = QuotaContext['charge'];
type Sync = QuotaContext['sync'] & { [INSIDE]?: Counts };
interface Members {
  charge?: Charge;
  sync?: Sync;
}

/** Marks the `sync` of a rate's context with the units that the rate `counts`. */
export function markSync(sync: Sync, counts: Counts): Sync {
  sync[INSIDE] = counts;
  return sync;
}

function joinCharges(outer: Charge, inner: Charge): Charge {
  return (cost) => {
    outer(cost);
    inner(cost);
  };
}

function joinSyncs(outer: Sync, inner: Sync): Sync {
  // A stage of the user's may give the name to something else.
  if (!inner[INSIDE]) return inner;
  if (!outer[INSIDE]) return outer;
  const both = [outer, inner];
  const counting = (unit: string | undefined) => both.filter((sync) => sync[INSIDE]!(unit));
  const sync: Sync = (quota) => {
    const takers = counting(quota?.unit);
    for (const take of takers.length > 0 ? takers : both) take(quota);
  };
  return markSync(sync, (unit) => counting(unit).length > 0);
}

/** Adds what a stage gives to the context that is being made. `charge` and `sync` reach every rate that counts their unit. */
export function addMembers<Target extends object>(target: Target, inner: object): Target {
  const [{ charge, sync }, given] = [target as Members, inner as Members];
  const joined: Members = Object.assign(target, inner);
  if (charge && given.charge && charge !== given.charge)
    joined.charge = joinCharges(charge, given.charge);
  if (sync && given.sync && sync !== given.sync) joined.sync = joinSyncs(sync, given.sync);
  return target;
}
