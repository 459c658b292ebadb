// On a busy machine this process or the server can stand still, which is no fault of the limiter.
import { delay } from 'erelong';

const BEAT = 5;
const USUAL_LATENESS = 3;

/** Notes each stall, by pinging the server through `admin`, which does not pass a proxy. */
export function startClock(admin) {
  const stalls = [];
  let isRunning = true;
  const watching = (async () => {
    while (isRunning) {
      const from = performance.now() + BEAT + USUAL_LATENESS;
      await delay(BEAT);
      await admin.ping();
      const to = performance.now();
      if (to > from) stalls.unshift({ from, to });
    }
  })();

  return {
    /** The moment `ms` before `moment`, not counting stalls. */
    before(moment, ms) {
      let earlier = moment - ms;
      for (const { from, to } of stalls) {
        if (to <= earlier) break;
        if (from < moment) earlier -= Math.min(to, moment) - from;
      }
      return earlier;
    },
    stop: () => ((isRunning = false), watching),
  };
}
