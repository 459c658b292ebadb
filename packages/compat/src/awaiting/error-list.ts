/** What the functions over lists reject with: an error that holds others, and can be iterated. */
export class ErrorList extends Error implements Iterable<Error> {
  override name = 'ErrorList';
  /** The errors, in the order that they were added. */
  errors: Error[] = [];

  /** How many errors it holds. */
  get length(): number {
    return this.errors.length;
  }

  /** Appends an error. */
  add(error: Error): void {
    this.errors.push(error);
  }

  /** The error at `index`. */
  get(index: number): Error | undefined {
    return this.errors[index];
  }

  [Symbol.iterator](): Iterator<Error> {
    return this.errors.values();
  }
}
