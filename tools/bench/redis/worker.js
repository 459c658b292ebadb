// Connects one contender, puts it under the load that its parent names, and reports how it went.
import { once } from 'node:events';
import { Redis } from 'ioredis';
import { contenders } from './contenders.js';
import { loads } from './loads.js';

const { kind, name, port, permits } = JSON.parse(process.argv[2]);
const client = new Redis(port, '127.0.0.1');
await once(client, 'ready');
const run = await contenders[kind][name](client, kind, permits);

process.on('disconnect', () => process.exit());
process.send('ready');
const [{ load, ...settings }] = await once(process, 'message');
process.send(await loads[load](run, settings), () => process.exit());
