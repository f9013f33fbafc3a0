/** A config that cannot be edited with certainty. The message says why, as a clause. */
export class Unsafe extends Error {}
