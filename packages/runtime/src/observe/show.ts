// A value on one short line, for `dbg`. It runs none of the value's getters, and reads no iterator.

/** How many items or properties stand before a `…`. */
export const SHOWN = 5;
const DEEPEST = 2;
const LONGEST_STRING = 60;
/** A list ends early once its text is this long. */
const WIDTH = 60;

/** `isCut` says that there are more than `parts`. */
export function listed(parts: readonly string[], isCut: boolean): string {
  let text = "";
  let count = 0;
  while (count < Math.min(parts.length, SHOWN) && text.length < WIDTH) {
    text += (count ? ", " : "") + parts[count++]!;
  }
  return isCut || count < parts.length ? `${text}${count ? ", " : ""}…` : text;
}

function primitive(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "string") return Object.is(value, -0) ? "-0" : String(value);
  const rest = value.length > LONGEST_STRING ? `… (${value.length})` : "";
  return JSON.stringify(value.slice(0, LONGEST_STRING)) + rest;
}

function member(owner: object, key: PropertyKey, depth: number): string {
  const descriptor = Object.getOwnPropertyDescriptor(owner, key);
  return descriptor?.get ? "(getter)" : show(descriptor?.value, depth + 1);
}

/** The first of `size` parts. */
function some(size: number, depth: number, part: (index: number) => string): string {
  const length = depth > DEEPEST ? 0 : Math.min(size, SHOWN);
  return listed(
    Array.from({ length }, (_, index) => part(index)),
    size > length,
  );
}

const braced = (text: string): string => (text ? `{ ${text} }` : "{}");

function collection(value: Map<unknown, unknown>, isMap: boolean, depth: number): string {
  const entries = ((isMap ? Map : Set).prototype as typeof value).entries.call(value);
  return braced(
    some(value.size, depth, () => {
      const pair = entries.next().value!.slice(isMap ? 0 : 1);
      return pair.map((each) => show(each, depth + 1)).join(" => ");
    }),
  );
}

function object(value: object, depth: number): string {
  if (typeof value === "function") return `function ${value.name}`.trim();
  // Unlike `instanceof`, the tag holds across realms, such as Jest's.
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  const name: string = Object.getPrototypeOf(value)?.constructor?.name || tag;
  if (tag.endsWith("Array")) {
    const { length } = value as unknown[];
    const items = some(length, depth, (index) => member(value, index, depth));
    return `${name === "Array" ? "" : `${name} `}[${items}]${items.endsWith("…") ? ` (${length})` : ""}`;
  }
  if (tag === "Map" || tag === "Set") {
    return `${name} ${collection(value as Map<unknown, unknown>, tag === "Map", depth)}`;
  }
  if (tag === "Date") return (value as Date).toJSON() ?? "Invalid Date";
  if (tag === "RegExp" || tag === "URL") return String(value);
  if (tag === "Error") return `${name} ${primitive((value as Error).message)}`;
  if (tag === "Promise") return name;
  if (Symbol.asyncIterator in value) return name === "Object" ? "async iterable" : name;
  const keys = Object.keys(value);
  if (Symbol.iterator in value && ("next" in value || keys.length === 0)) {
    return "next" in value ? "iterator" : name === "Object" ? "iterable" : name;
  }
  const fields = some(keys.length, depth, (index) => {
    const key = keys[index]!;
    return `${/^[\w$]+$/.test(key) ? key : primitive(key)}: ${member(value, key, depth)}`;
  });
  return (name === "Object" ? "" : `${name} `) + braced(fields);
}

export function show(value: unknown, depth = 0): string {
  if (Object(value) !== value) return primitive(value);
  try {
    return object(value as object, depth);
  } catch {
    // A revoked proxy throws at every touch.
    return "(unreadable)";
  }
}
