import { requireResult } from "../iterator-result";
import { claimPosition } from "../position";
import { Cursor, END, type End } from "./cursor";

interface OverArray<T> {
  source: readonly T[];
  index: number;
  close(): void;
}

function pullElement<T>(this: OverArray<T>): T | End {
  return this.index < this.source.length ? this.source[this.index++]! : (this.close(), END);
}

function closeArray(this: OverArray<unknown>): void {
  this.source = [];
}

function overIterator<T>(input: Iterable<T>, iterate: () => Iterator<T>): Cursor<T> {
  let iterator: Iterator<T> | undefined;
  let next: Iterator<T>["next"] | undefined;
  // False while the iterator's own code runs too: one that throws must not be closed.
  let isOpen = true;
  const start = () => (iterator ??= iterate.call(input));
  return new Cursor<T>(
    input,
    () => {
      if (!isOpen) return END;
      isOpen = false;
      const result = requireResult((next ??= start().next).call(iterator));
      if (result.done) return END;
      const { value } = result;
      isOpen = true;
      return value;
    },
    () => {
      if (!isOpen) return;
      isOpen = false;
      const finish = start().return;
      if (finish != null) requireResult(finish.call(iterator));
    },
  );
}

/** A cursor over `input`, which the stage `name` refuses if it is not iterable. */
export function open<T>(name: string, input: Iterable<T>, role = "input"): Cursor<T> {
  const position = claimPosition();
  const iterate = input?.[Symbol.iterator];
  if (iterate === Cursor.prototype[Symbol.iterator]) return input as Cursor<T>;
  if (iterate === Array.prototype[Symbol.iterator] && Array.isArray(input)) {
    return new Cursor<T>(input, pullElement, closeArray);
  }
  if (typeof iterate === "function") return overIterator(input, iterate);
  const place = position ? ` (stage ${position})` : "";
  const problem =
    Symbol.asyncIterator in Object(input)
      ? `is async: import ${name} from pipewright/async`
      : `is not iterable, got ${input === null ? input : typeof input}`;
  throw TypeError(`${name}${place}: ${role} ${problem}`);
}
