/** Object.prototype, Function.prototype or Array.prototype, of any realm. */
function isBuiltIn(level: object): boolean {
  if (Object.hasOwn(level, 'isPrototypeOf')) return true;
  return (
    Object.hasOwn(level, 'constructor') && (typeof level === 'function' || Array.isArray(level))
  );
}

/** What `object` has or inherits, short of the built-in prototypes and `constructor`. No getter is run. */
export function propertiesOf(object: object): Map<string, { value?: unknown }> {
  const properties = new Map<string, PropertyDescriptor>();
  for (
    let level = object;
    level && !isBuiltIn(level);
    level = Object.getPrototypeOf(level) as object
  ) {
    for (const name of Object.getOwnPropertyNames(level)) {
      if (name === 'constructor' || properties.has(name)) continue;
      properties.set(name, Object.getOwnPropertyDescriptor(level, name)!);
    }
  }
  return properties;
}
