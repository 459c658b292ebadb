/** A map whose keys are lists, compared element by element. */
export class Trie<T> {
  value: T | undefined;
  #children: Map<unknown, Trie<T>> | undefined;

  get(path: readonly unknown[]): T | undefined {
    return path.reduce<Trie<T> | undefined>((node, step) => node && node.#children?.get(step), this)
      ?.value;
  }

  set(path: readonly unknown[], value: T): void {
    const leaf = path.reduce<Trie<T>>((node, step) => {
      const child = node.#children?.get(step) ?? new Trie<T>();
      (node.#children ??= new Map()).set(step, child);
      return child;
    }, this);
    leaf.value = value;
  }

  /** Also removes the branches that this leaves empty, so that they do not keep their keys alive. */
  delete(path: readonly unknown[]): void {
    const nodes: (Trie<T> | undefined)[] = [this];
    for (const step of path) {
      const parent = nodes.at(-1);
      nodes.push(parent && parent.#children?.get(step));
    }
    let node = nodes.pop();
    if (node) node.value = undefined;
    while (node && nodes.length > 0 && node.value === undefined && !node.#children?.size) {
      node = nodes.pop()!;
      node.#children!.delete(path[nodes.length]);
    }
  }
}
