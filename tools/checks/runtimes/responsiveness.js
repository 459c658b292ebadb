// Runs in a page.
import { map } from 'erelong';

const ITEMS = 400;
const ITEM_MS = 3;

function work() {
  const end = performance.now() + ITEM_MS;
  while (performance.now() < end);
}

const nextFrame = () => new Promise(globalThis.requestAnimationFrame);

/** How many frames the page draws during a heavy map, and the longest time between two. */
export async function framesDuring(options) {
  await nextFrame();
  let [frames, longestGap, last, isDone] = [0, 0, performance.now(), false];
  const drawing = (async () => {
    for (;;) {
      await nextFrame();
      longestGap = Math.max(longestGap, performance.now() - last);
      last = performance.now();
      if (isDone) return;
      frames++;
    }
  })();
  await map(Array(ITEMS), options, work);
  isDone = true;
  await drawing;
  return { frames, longestGap: Math.round(longestGap) };
}
