// A Cloudflare Worker, whose requests share a rate limit.
import { rateLimit } from 'erelong';
import { runChecks } from './behaviour.js';

const rate = rateLimit({ limit: 1, interval: 200 });

export default {
  async fetch({ url }) {
    return Response.json(await (url.endsWith('/rate') ? rate.run(() => Date.now()) : runChecks()));
  },
};
