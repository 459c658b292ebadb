import type { ChargeContext } from '../arguments/rate.js';

/** Adds what a stage gives to the context that is being made. A `charge` reaches every rate that gave one. */
export function addMembers<Target extends object>(target: Target, members: object): Target {
  const outer = (target as Partial<ChargeContext>).charge;
  const inner = (members as Partial<ChargeContext>).charge;
  Object.assign(target, members);
  if (!outer || !inner || outer === inner) return target;
  const charge: ChargeContext['charge'] = (cost) => {
    outer(cost);
    inner(cost);
  };
  return Object.assign(target, { charge });
}
