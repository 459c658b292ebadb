/** What the name of every key and channel starts with. It carries the format version. */
export const NAMESPACE = 'erelong:v1';

/** The most calls or entries that one run of the script handles in any of its loops, which keeps it short. */
export const BATCH = 500;

/** How often a process with waiting calls shows that it is alive, at the least, in milliseconds. */
export const HEARTBEAT = 500;

/** In place of the wait in a reply: the owner has lost its places. */
export const LOST = -2;

/** The most milliseconds that the server can count: as microseconds added to the present, this fits its integers. */
export const LONGEST = 1e12;
