// Hears the items that others take from an iterator. The iterator stays the same object.
import { Cursor, END } from "../lazy/cursor";

export interface Listener {
  /** Says whether it wants to hear more. */
  item(value: unknown): boolean;
  /** With `isComplete` the items ran out. Otherwise the iterator threw, or was closed. */
  end(isComplete: boolean): void;
}

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** An iterator gets its hooks once, however many pipelines it goes through. */
const audiences: WeakMap<object, Set<Listener>> = /*#__PURE__*/ new WeakMap();

/** Looks for a method without running a getter. */
function hasMethod(value: object, key: PropertyKey): boolean {
  for (let owner = value; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return typeof descriptor.value === "function";
  }
  return false;
}

/** `undefined` for anything but an iterator that can take hooks. */
export function kindOf(value: unknown): "iterator" | "async iterator" | undefined {
  try {
    if (!Object.isExtensible(value) || !hasMethod(value as object, "next")) return undefined;
    if (hasMethod(value as object, Symbol.asyncIterator)) return "async iterator";
    return hasMethod(value as object, Symbol.iterator) ? "iterator" : undefined;
  } catch {
    return undefined;
  }
}

function hook(owner: object, key: string, around: (call: () => unknown) => unknown): void {
  if (!hasMethod(owner, key)) return;
  const method = (owner as Record<string, Method>)[key]!;
  Reflect.defineProperty(owner, key, {
    configurable: true,
    writable: true,
    value(this: unknown, ...args: unknown[]) {
      return around(() => method.apply(this, args));
    },
  });
}

function addHooks(iterator: object, audience: Set<Listener>): void {
  const end = (isComplete: boolean) => {
    for (const listener of audience) if (audience.delete(listener)) listener.end(isComplete);
  };
  const hear = (value: unknown) => {
    if (value === END) return end(true);
    for (const listener of audience) if (!listener.item(value)) audience.delete(listener);
  };
  const hearResult = (result: unknown) => {
    const step = Object(result) as IteratorResult<unknown>;
    hear(step.done ? END : step.value);
    return result;
  };
  const isCursor = iterator instanceof Cursor;
  const isAsync = kindOf(iterator) === "async iterator";
  // A cursor closes itself as it runs out, which is no early exit.
  let isPulling = false;
  hook(iterator, isCursor ? "pull" : "next", (call) => {
    if (audience.size === 0) return call();
    let result;
    try {
      isPulling = true;
      result = call();
      isPulling = false;
    } finally {
      if (isPulling) end((isPulling = false));
    }
    if (isCursor) return (hear(result), result);
    if (!isAsync) return hearResult(result);
    return Promise.resolve(result).then(hearResult, (error) => {
      end(false);
      throw error;
    });
  });
  hook(iterator, isCursor ? "close" : "return", (call) => (isPulling || end(false), call()));
}

export function watch(iterator: object, listener: Listener): void {
  let audience = audiences.get(iterator);
  if (!audience) {
    audiences.set(iterator, (audience = new Set()));
    addHooks(iterator, audience);
  }
  audience.add(listener);
}
