// A loopback proxy that stands for a network. It tells its parent the port that it listens on.
import { connect, createServer } from 'node:net';

const host = '127.0.0.1';
const { port, oneWayMs } = JSON.parse(process.argv[2]);

// Timers count whole milliseconds, and spinning would take a core from the contenders. So it sleeps
// in naps, and reads its sockets between them.
const NAP_MS = 0.1;
const neverNotified = new Int32Array(new SharedArrayBuffer(4));
const underWay = [];

function deliver() {
  Atomics.wait(neverNotified, 0, 0, Math.min(NAP_MS, underWay[0].due - performance.now()));
  while (underWay[0]?.due <= performance.now()) underWay.shift().arrive();
  if (underWay.length > 0) setImmediate(deliver);
}

function send(arrive) {
  if (underWay.push({ due: performance.now() + oneWayMs, arrive }) === 1) setImmediate(deliver);
}

function forward(from, to) {
  from.on('data', (chunk) => send(() => to.writable && to.write(chunk)));
  from.on('close', () => send(() => to.end()));
  // A worker exits with calls still waiting, which resets its connections.
  from.on('error', () => {});
}

const listener = createServer({ noDelay: true }, (client) => {
  const server = connect({ port, host, noDelay: true });
  forward(client, server);
  forward(server, client);
}).listen(0, host, () => process.send(listener.address().port));

process.on('disconnect', () => process.exit());
