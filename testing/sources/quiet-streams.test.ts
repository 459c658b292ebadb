import { once } from 'node:events';
import { createServer, request } from 'node:http';
import http2 from 'node:http2';
import { Readable } from 'node:stream';
import { forEach, mapIterable } from 'erelong';
import { flush, stateOf } from '../support.js';

/** Streams that give one value and then nothing. */
const streams = {
  Node() {
    const stream = new Readable({ objectMode: true, read() {} });
    stream.push(1);
    return { stream, isClosed: () => stream.destroyed };
  },
  web() {
    const cancel = jest.fn();
    const stream = new ReadableStream({ start: (controller) => controller.enqueue(1), cancel });
    return { stream, isClosed: () => cancel.mock.calls.length === 1 && !stream.locked };
  },
};

describe.each(Object.entries(streams))('a quiet %s stream', (_kind, open) => {
  test('is closed on leaving mapIterable', async () => {
    const { stream, isClosed } = open();
    for await (const value of mapIterable(stream, String)) if (value) break;
    await flush();
    expect(isClosed()).toBe(true);
  });

  test('is closed on aborting forEach', async () => {
    const [{ stream, isClosed }, controller] = [open(), new AbortController()];
    await stateOf(forEach(stream, { signal: controller.signal }, String));
    controller.abort();
    await flush();
    expect(isClosed()).toBe(true);
  });
});

test('a web stream that ends is unlocked', async () => {
  const stream = new ReadableStream({ start: (controller) => controller.close() });
  await forEach(stream, String);
  expect(stream.locked).toBe(false);
});

test('a server can still answer a request whose quiet body it gave up on', async () => {
  const server = createServer(async (body, response) => {
    const controller = new AbortController();
    const giveUpSoon = () => void flush().then(() => controller.abort());
    await forEach(body, { signal: controller.signal }, giveUpSoon).catch(flush);
    response.writeHead(408).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const upload = request({ host: '127.0.0.1', port: server.address().port, method: 'POST' });
  upload.write('some');
  const [{ statusCode }] = await once(upload, 'response');
  upload.destroy();
  server.close().closeAllConnections();
  expect(statusCode).toBe(408);
});

test('so can one over HTTP/2, and the body is closed', async () => {
  const server = http2
    .createServer(async (body, response) => {
      const controller = new AbortController();
      const giveUpSoon = () => void flush().then(() => controller.abort());
      await forEach(body, { signal: controller.signal }, giveUpSoon).catch(flush);
      response.writeHead(body.destroyed ? 408 : 500).end();
    })
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  const client = http2.connect(`http://127.0.0.1:${server.address().port}`);
  const upload = client.request({ ':method': 'POST' });
  upload.write('some');
  const [headers] = await once(upload, 'response');
  client.destroy();
  server.close();
  expect(headers[':status']).toBe(408);
});
