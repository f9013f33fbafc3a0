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

/** The methods by which an iterator's items are taken and it is closed, and the item in what the first gives. */
function protocolOf(iterator: object): [string, string, (result: never) => unknown] {
  if (iterator instanceof Cursor) return ["pull", "close", (item) => item];
  // The cursor of `pipewright/async`, which may be in another bundle.
  if ("readers" in iterator && hasMethod(iterator, "step"))
    return ["step", "close", (box?: { value: unknown }) => (box ? box.value : END)];
  return ["next", "return", (step?: IteratorResult<unknown>) => (step?.done ? END : step?.value)];
}

function addHooks(iterator: object, audience: Set<Listener>): void {
  const [pull, close, itemOf] = protocolOf(iterator);
  const isAsync = kindOf(iterator) === "async iterator";
  // A cursor closes itself as it runs out, so a pull under way is heard before a close is.
  let pulls = 0;
  let isClosed = false;
  const end = (isComplete: boolean) => {
    for (const listener of audience) if (audience.delete(listener)) listener.end(isComplete);
  };
  const hear = (result: unknown) => {
    const item = itemOf(result as never);
    if (item === END) end(true);
    for (const listener of audience) if (!listener.item(item)) audience.delete(listener);
    if (--pulls === 0 && isClosed) end(false);
    return result;
  };
  const fail = () => (pulls--, end(false));
  hook(iterator, pull, (call) => {
    if (audience.size === 0) return call();
    let result;
    let hasThrown = true;
    try {
      pulls++;
      result = call();
      hasThrown = false;
    } finally {
      if (hasThrown) fail();
    }
    if (!isAsync) return hear(result);
    return Promise.resolve(result).then(hear, (error) => (fail(), Promise.reject(error)));
  });
  hook(iterator, close, (call) => {
    isClosed = true;
    if (pulls === 0) end(false);
    return call();
  });
}

export function watch(iterator: object, listener: Listener): void {
  let audience = audiences.get(iterator);
  if (!audience) {
    audiences.set(iterator, (audience = new Set()));
    addHooks(iterator, audience);
  }
  audience.add(listener);
}
