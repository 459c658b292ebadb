// The ways in which a server counts a quota. Each has what is `left`, the ms until it has `room` for
// an amount, and the ms until it is `reset`.
const time = () => performance.now();

function fixedWindow({ limit, interval }) {
  let [window, used] = [0, 0];
  const reset = () => interval - (time() % interval);
  function left() {
    if (window !== Math.floor(time() / interval))
      [window, used] = [Math.floor(time() / interval), 0];
    return limit - used;
  }
  return {
    left,
    reset,
    room: (amount) => (left() >= amount ? 0 : reset()),
    take: (amount) => (used += amount),
  };
}

function slidingWindow({ limit, interval }) {
  const taken = [];
  let used = 0;
  function left() {
    while (taken[0]?.until <= time()) used -= taken.shift().amount;
    return limit - used;
  }
  function room(amount) {
    let lack = amount - left();
    return lack > 0 ? taken.find((one) => (lack -= one.amount) <= 0).until - time() : 0;
  }
  const take = (amount) => (taken.push({ amount, until: time() + interval }), (used += amount));
  return { left, room, take, reset: () => (left() < limit ? taken[0].until - time() : 0) };
}

function bucket({ limit, interval, burst }) {
  let fullAt = 0;
  const step = interval / limit;
  const reset = () => Math.max(0, fullAt - time());
  return {
    reset,
    left: () => Math.floor(burst - reset() / step),
    room: (amount) => Math.max(0, reset() - (burst - amount) * step),
    take: (amount) => (fullAt = time() + reset() + amount * step),
  };
}

export const COUNTERS = {
  'a fixed window': fixedWindow,
  'a sliding window': slidingWindow,
  'a bucket': bucket,
};
