import { requireResult } from "../iterator-result";
import { Cursor } from "./cursor";
import type { Source } from "./types";

/** Engines differ on closing a sync iterator whose item rejects. Compiled code does as this does. */
async function* awaitEach<T>(input: Source<T>): AsyncIterator<T> {
  for await (const value of input) yield value;
}

/** `input`, which the stage `name` refuses if `for await` could not read it. */
export function items<T>(name: string, input: Source<T>, role = "input"): AsyncIterable<T> {
  const { [Symbol.asyncIterator]: iterate = Object(input)[Symbol.iterator] } = Object(input);
  if (typeof iterate === "function") return input as AsyncIterable<T>;
  throw TypeError(`${name}: ${role} is not iterable, got ${input === null ? input : typeof input}`);
}

/** A cursor over `input`. */
export function open<T>(name: string, input: Source<T>, role?: string): Cursor<T> {
  if (input instanceof Cursor) return (input.readers++, input as Cursor<T>);
  const iterate = items(name, input, role)[Symbol.asyncIterator];
  let iterator: AsyncIterator<T> | Iterator<unknown> | undefined;
  let next: AsyncIterator<T>["next"] | undefined;
  let isOpen = true;
  return new Cursor<T>(
    async () => {
      if (!isOpen) return;
      try {
        next ??= (iterator = iterate ? iterate.call(input) : awaitEach(input)).next;
        const result = requireResult(await next.call(iterator));
        // A concurrent stage may close it during a read.
        if (!result.done && isOpen) return { value: result.value };
        isOpen = false;
      } catch (error) {
        isOpen = false;
        throw error;
      }
    },
    async () => {
      if (!isOpen) return;
      isOpen = false;
      iterator ??= iterate ? iterate.call(input) : (input as Iterable<T>)[Symbol.iterator]();
      if (iterator.return != null) requireResult(await iterator.return());
    },
  );
}
