// Runs the commands of contract.ts on a server of its own.
import { parentPort, workerData } from 'node:worker_threads';
import { Redis } from 'ioredis';
import { host, startServer } from './server.js';

const { port, answered } = workerData;
const server = await startServer();
const client = new Redis(server.port, host);

port.on('message', async ([command, args]) => {
  const answer = await client[command](...args).then(
    (reply) => ({ reply }),
    ({ message }) => ({ error: message }),
  );
  port.postMessage(answer);
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
});
parentPort.once('message', () => process.exit());
parentPort.postMessage('ready');
