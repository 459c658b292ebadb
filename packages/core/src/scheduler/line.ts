/** Something that can stand in one {@link Line}. It carries its own links, so it can leave at once. */
export interface Linked<T> {
  ahead: T | undefined;
  behind: T | undefined;
}

/** A first-in first-out line that anyone can leave in constant time. */
export class Line<T extends Linked<T>> {
  first: T | undefined;
  #last: T | undefined;

  push(member: T): void {
    member.ahead = this.#last;
    if (this.#last) this.#last.behind = member;
    else this.first = member;
    this.#last = member;
  }

  remove(member: T): void {
    const { ahead, behind } = member;
    if (ahead) ahead.behind = behind;
    else this.first = behind;
    if (behind) behind.ahead = ahead;
    else this.#last = ahead;
    member.ahead = member.behind = undefined;
  }
}

/** Those who stand in `line` now, in order. */
export function membersOf<T extends Linked<T>>(line: Pick<Line<T>, 'first'>): T[] {
  const members = [];
  for (let member = line.first; member; member = member.behind) members.push(member);
  return members;
}
