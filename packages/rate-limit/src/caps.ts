/** What a server has said is left, until a moment. */
export interface Cap {
  /** The total of its account at which nothing is left. */
  ceiling: number;
  until: number;
  /** The serial of the first start that the server had not counted. */
  readonly since: number;
}

const MOST_CAPS = 64;

/** What is lost if two caps become one that is as tight as either, and lasts as long. */
function lossOf(earlier: Cap, later: Cap): number {
  const isOneIdle = earlier.ceiling >= later.ceiling || earlier.until === later.until;
  return isOneIdle ? 0 : (later.ceiling - earlier.ceiling) * (later.until - earlier.until);
}

/** Adds `cap` to `caps`, which are in the order that they end. Past a bound, the two neighbours that differ least become one. */
export function addCap(caps: Cap[], cap: Cap, time: number): void {
  let place = caps.length;
  while (place > 0 && caps[place - 1]!.until > cap.until) place--;
  caps.splice(place, 0, cap);
  while (caps[0] && caps[0].until <= time) caps.shift();
  if (caps.length <= MOST_CAPS) return;

  const losses = caps.slice(1).map((later, index) => lossOf(caps[index]!, later));
  const index = losses.indexOf(Math.min(...losses));
  const [earlier, later] = [caps[index]!, caps[index + 1]!];
  caps.splice(
    index,
    2,
    earlier.ceiling < later.ceiling ? { ...earlier, until: later.until } : later,
  );
}
