import type { RedisClient } from './client.js';
import { Gate } from './gate.js';
import type { Rules } from './rules.js';
import type { Store } from './store.js';

type Gates = Map<string, WeakRef<Gate>>;

const byClient = new WeakMap<RedisClient, Gates>();
const cleanUp = new FinalizationRegistry<[Gates, string]>(([gates, name]) => {
  if (!gates.get(name)?.deref()) gates.delete(name);
});

/** The one gate of all limiter objects that are alike, so that making one for each request costs the server nothing. */
export function gateFor(store: Store, rules: Rules): Gate {
  const gates = byClient.get(store.client) ?? new Map<string, WeakRef<Gate>>();
  byClient.set(store.client, gates);
  const name = JSON.stringify([store.helper, store.name, store.timeout, rules.meters]);
  let gate = gates.get(name)?.deref();
  if (!gate) {
    gate = new Gate(store, rules);
    gates.set(name, new WeakRef(gate));
    cleanUp.register(gate, [gates, name]);
  }
  return gate;
}
