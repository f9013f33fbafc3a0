/** What an iterator's `next` or `return` gave, checked as a loop checks it. */
export function requireResult<T>(result: T): T {
  // Without this, an iterator whose `next` returns a number would give undefined for ever.
  if (Object(result) !== result) throw TypeError("Iterator result is not an object");
  return result;
}
