/** Throws the one kind of message that all misuse gets. */
export function refuse(
  helper: string,
  name: string,
  expected: string,
  value: unknown,
  Kind: (message: string) => Error = TypeError,
): never {
  // Objects go by their type: converting one to a string can throw, or run user code.
  const given =
    typeof value === 'string'
      ? `"${value}"`
      : String(Object(value) === value ? typeof value : value);
  throw Kind(`${helper}: ${name} must be ${expected}, got ${given}`);
}

/** Refuses anything but a function. */
export function checkFunction(helper: string, name: string, value: unknown): void {
  if (typeof value !== 'function') refuse(helper, name, 'a function', value);
}

/** Refuses anything but a number from `least` up. `Infinity` passes. */
export function checkNumber(helper: string, name: string, value: unknown, least = 0): number {
  const isNumber = typeof value === 'number';
  if (isNumber && value >= least) return value;
  refuse(helper, name, `a number of at least ${least}`, value, isNumber ? RangeError : TypeError);
}

/** Like {@link checkNumber}, for things that are counted: rounds down, and starts at 1. */
export function checkCount(helper: string, name: string, value: unknown): number {
  return Math.floor(checkNumber(helper, name, value, 1));
}

/** Refuses anything but a number, of either sign. */
export function checkSigned(helper: string, name: string, value: unknown): number {
  if (typeof value !== 'number' || isNaN(value)) refuse(helper, name, 'a number', value);
  return value;
}

/** Refuses anything but a time to wait. A negative one passes: it is a moment already gone by. */
export function checkDuration(helper: string, name: string, value: unknown): number {
  return checkSigned(helper, name, value);
}
