/** Finished results, by their place in the output, until they are taken in order. */
export class ResultBuffer<T extends object> {
  /** How many have been taken. It is the place of the next. */
  taken = 0;
  // A Map by place would double the cost of an item.
  #entries: (T | undefined)[] = [];
  /** The place of the first entry. */
  #offset = 0;

  put(place: number, entry: T): void {
    this.#entries[place - this.#offset] = entry;
  }

  /** The next entry, if it has come. */
  take(): T | undefined {
    const position = this.taken - this.#offset;
    const entry = this.#entries[position];
    if (!entry) return;
    this.#entries[position] = undefined;
    this.taken++;
    if (position > 256 + this.#entries.length / 2) {
      this.#entries = this.#entries.slice(position + 1);
      this.#offset = this.taken;
    }
    return entry;
  }

  clear(): void {
    this.#entries = [];
  }
}
