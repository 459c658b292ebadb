// A negative number and a lone dash are values.
const FLAG = /^--?(?!\.?\d[\d.e+-]*$)([^-=][^=]*)(?:=(.*))?$/s;

const camelCase = (name: string) =>
  name.replace(/-+(.)/g, (_dash, letter: string) => letter.toUpperCase());

/**
 * Resolves to the flags in `args`, under camel-case names. A flag's value is the text after its `=`,
 * or the next argument, or `true`. Other arguments are dropped, as is all that follows `--`.
 */
export function parseArgs(args: readonly string[]): Promise<Record<string, string | true>> {
  return new Promise((resolve) => {
    const flags = new Map<string, string | true>();
    let open: string | undefined;
    for (const arg of args) {
      if (arg === '--') break;
      const [, name, value] = FLAG.exec(arg) ?? [];
      if (name !== undefined) flags.set(camelCase(name), value ?? true);
      else if (open !== undefined) flags.set(open, arg);
      open = name !== undefined && value === undefined ? camelCase(name) : undefined;
    }
    resolve(Object.fromEntries(flags));
  });
}
