// A loopback proxy that delays and loses what passes between clients and a Redis server.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { delay } from 'erelong';
import { host } from './server.js';

/**
 * A rule is given the kind of each chunk of bytes, and returns its fate, or nothing to pass it on.
 *
 * The kinds are `request`, `reply`, `wake-up`, `subscription` (SUBSCRIBE, or its confirmation) and
 * `greeting` (anything else on a connection that has yet to mention a script, so that a rule for
 * replies is not spent on a client's handshake). Commands that are written together share a chunk.
 *
 * - `{ delay: ms }` passes it on later. What follows it on that connection waits behind it.
 * - `{ cut: true }` loses it, and closes the connection. It may have a `delay` too.
 * - `{ late: ms }`, for a request, closes the client's end at once, and still gives the server the
 *   request after `ms`, by when the client may have sent it again and gone on.
 */

/** A rule that gives every chunk of `kind` this fate: `always('reply', { delay: 20 })`. */
export const always = (kind, fate) => (seen) => (seen === kind ? fate : undefined);

/** A rule for the next chunk of `kind` only: `next('reply', { cut: true })`. */
export function next(kind, fate) {
  const fates = [fate];
  return (seen) => (seen === kind ? fates.pop() : undefined);
}

/** Gives `add(ms, step)`, which takes a step after `ms`, but never before one that was added earlier. */
function createLane() {
  let last = Promise.resolve();
  return (ms, step) => (last = Promise.all([last, ms > 0 && delay(ms)]).then(step));
}

/** Gives `kindOf(chunk, isFromClient)` for one connection. */
function createClassifier() {
  let hasGreeted = false;
  return (chunk, isFromClient) => {
    const text = chunk.toString('latin1');
    if (!isFromClient && /\n[ps]?message\r/.test(text)) return 'wake-up';
    if (/\n[ps]?subscribe\r/i.test(text)) return 'subscription';
    hasGreeted ||= /\n(eval|evalsha|script)\r/i.test(text);
    if (!hasGreeted) return 'greeting';
    return isFromClient ? 'request' : 'reply';
  };
}

/** Passes bytes between two sockets, as `fateOf` says. */
function join(client, server, fateOf, onLate) {
  const kindOf = createClassifier();
  const forward = (from, to) => {
    const add = createLane();
    let isCut = false;
    from.on('error', () => {});
    from.on('close', () => add(0, () => to.end()));
    from.on('data', (chunk) => {
      if (isCut) return;
      const { delay: ms = 0, cut, late } = fateOf(kindOf(chunk, from === client)) ?? {};
      isCut = cut || late !== undefined;
      if (cut) return void add(ms, () => (client.destroy(), server.end()));
      const passed = add(late ?? ms, () => to.writable && to.write(chunk));
      if (late === undefined) return;
      client.destroy();
      // The server closes its end only after it has read the request.
      onLate(passed.then(() => server.closed || new Promise((done) => server.on('close', done))));
    });
  };
  forward(client, server);
  forward(server, client);
}

/**
 * A proxy for the server at `port`. Connect to its own `port`, and set its `rule` at any time.
 * `cuts` counts the connections that rules have closed.
 */
export async function startProxy(port, rule) {
  const sockets = new Set();
  const lateRequests = [];
  const fateOf = (kind) => {
    const fate = proxy.rule?.(kind);
    if (fate?.cut || fate?.late !== undefined) proxy.cuts++;
    return fate;
  };
  const listener = createServer({ noDelay: true }, (client) => {
    const server = connect({ port, host, noDelay: true });
    for (const socket of [client, server]) {
      sockets.add(socket.on('close', () => sockets.delete(socket)));
    }
    join(client, server, fateOf, (delivered) => lateRequests.push(delivered));
  });
  await once(listener.listen(0, host), 'listening');

  const proxy = {
    port: listener.address().port,
    rule,
    cuts: 0,
    /** Drops the rule, and resolves once the server has had every late request. */
    async calm() {
      proxy.rule = undefined;
      await Promise.all(lateRequests);
    },
    close() {
      listener.close();
      for (const socket of sockets) socket.destroy();
    },
  };
  return proxy;
}
