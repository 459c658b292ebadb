/** What became of each item of a trial, and how much work was under way at once. */
export class Ledger {
  offered = new Set();
  done = [];
  failed = [];
  running = 0;
  mostRunning = 0;
  starts = [];

  offer(item) {
    this.offered.add(item);
    return item;
  }

  /** Counts `work` as running, from its real start to its real end. */
  async run(work) {
    this.starts.push(performance.now());
    this.mostRunning = Math.max(this.mostRunning, ++this.running);
    try {
      return await work();
    } finally {
      this.running--;
    }
  }

  /** The most starts that any span of `ms` held. */
  mostStartsIn(ms) {
    let [first, most] = [0, 0];
    for (const [last, time] of this.starts.entries()) {
      while (this.starts[first] <= time - ms) first++;
      most = Math.max(most, last - first + 1);
    }
    return most;
  }

  /** Each item was done once, reported as failed, is among those `left`, or was counted as `dropped`. */
  expectBalanced({ dropped = 0, left = [] } = {}) {
    const known = [...this.done, ...this.failed, ...left];
    const distinct = new Set(known);
    expect({
      twice: known.length - distinct.size,
      invented: known.filter((item) => !this.offered.has(item)).length,
      lost: this.offered.size - distinct.size - dropped,
    }).toEqual({ twice: 0, invented: 0, lost: 0 });
  }
}
