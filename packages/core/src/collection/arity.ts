// An arrow function has no `arguments`, so with only plain names it sees no more than it lists.
const ARROW_OF_UP_TO_TWO = /^(async ?)?(\w+|\(\w*(, ?\w+)?\)) ?=>/;

/**
 * Whether `fn` certainly cannot see a third argument. Making a context takes about as long as all
 * the rest of an item, so a callback that could not get at it is given none.
 */
export function takesAtMostTwo(fn: (...args: never) => unknown): boolean {
  return ARROW_OF_UP_TO_TWO.test(Function.prototype.toString.call(fn));
}
