// A job as programs have it: requests under a limit, each with a time limit and retries.
import { once } from 'node:events';
import { Agent, createServer, get } from 'node:http';
import { text } from 'node:stream/consumers';

const CONCURRENCY = 32;
const TIME_LIMIT = 10_000;

/** Starts a server in this process that fails one first attempt in fifty, and gives a way to ask it. */
async function connect() {
  const server = createServer(({ url }, response) => {
    const [x, attempt] = url.slice(1).split('/').map(Number);
    response.statusCode = attempt === 1 && x % 50 === 0 ? 503 : 200;
    response.end(String(x + 1));
  });
  server.on('connection', (socket) => socket.unref());
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const target = {
    host: '127.0.0.1',
    port: server.address().port,
    agent: new Agent({ keepAlive: true }),
  };

  return async (x, attempt) => {
    const [response] = await once(get({ ...target, path: `/${x}/${attempt}` }), 'response');
    const body = await text(response);
    if (response.statusCode !== 200) throw new Error(`Status ${response.statusCode}`);
    return Number(body);
  };
}

export default {
  '5,000 requests to a loopback server, with time limits and retries': {
    size: 5000,
    contenders: {
      async erelong() {
        const [{ deadline, map, retry }, request] = [await import('erelong'), await connect()];
        const fetchOne = (x) =>
          retry({ delay: 0 }, ({ attempt }) => deadline(request(x, attempt), TIME_LIMIT));
        return (input) => map(input, { concurrency: CONCURRENCY }, fetchOne);
      },
      async 'p-* together'() {
        const modules = await Promise.all(
          ['p-map', 'p-retry', 'p-timeout'].map((name) => import(name)),
        );
        const [[pMap, pRetry, pTimeout], request] = [
          modules.map((module) => module.default),
          await connect(),
        ];
        const fetchOne = (x) =>
          pRetry((attempt) => pTimeout(request(x, attempt), { milliseconds: TIME_LIMIT }), {
            minTimeout: 0,
          });
        return (input) => pMap(input, fetchOne, { concurrency: CONCURRENCY });
      },
    },
    targets: [{ of: ['p-* together'] }],
  },
};
