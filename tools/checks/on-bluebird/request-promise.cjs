const { once } = require('node:events');
const { createServer } = require('node:http');
const request = require('request-promise').defaults({ proxy: false });

const server = createServer(({ url }, response) => url === '/hello' && response.end('hello'));

server.listen(0, '127.0.0.1', async () => {
  const origin = `http://127.0.0.1:${server.address().port}`;
  const first = request(`${origin}/hello`).promise();
  const text = await first;

  const stalled = request(`${origin}/stall`);
  const [{ socket }] = await once(server, 'request');
  stalled.cancel();
  await new Promise((resolve) => socket.once('close', resolve));
  const state = stalled.promise().isCancelled() ? 'cancelled' : 'not cancelled';
  console.log(require('bluebird').is(first), text, state, 'closed');
  server.close().closeAllConnections();
});
