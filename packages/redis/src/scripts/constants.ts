/** What the name of every key and channel starts with. It carries the format version. */
export const NAMESPACE = 'erelong:v1';

/** The most calls that one run of a script takes in or admits, which keeps it short. */
export const BATCH = 1000;

/**
 * The most calls that one run hands permits to. Each must be confirmed by a script of its own before
 * it lapses, whereas an owner claims any number in one.
 */
export const MOST_HANDED = 8;

/** How often a process with waiting calls shows that it is alive, at the least, in milliseconds. */
export const HEARTBEAT = 500;

/** The first item of a reply, when the owner has lost its places. */
export const LOST = -2;
