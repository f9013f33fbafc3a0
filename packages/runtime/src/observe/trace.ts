import { listed, show, SHOWN } from "./show";
import { kindOf, watch } from "./watch";

/** How long an async iterator's items are waited for, in milliseconds. */
const PATIENCE = 1000;

/** A value as it was when it passed, or the first items of an iterator as they pass. */
class Sighting {
  readonly kind: ReturnType<typeof kindOf>;
  /** Called once there is no more to see. */
  onSettled: (() => void) | undefined;
  private readonly parts: string[] = [];
  private isComplete = false;

  constructor(value: unknown) {
    this.kind = kindOf(value);
    if (!this.kind) this.parts.push(show(value));
    else {
      watch(value as object, {
        item: (item) => this.parts.push(show(item, 1)) <= SHOWN || (this.onSettled?.(), false),
        end: (isComplete) => ((this.isComplete = isComplete), this.onSettled?.()),
      });
    }
  }

  get text(): string {
    return this.kind ? `${this.kind} [${listed(this.parts, !this.isComplete)}]` : this.parts[0]!;
  }
}

function write(text: string): void {
  const { process } = globalThis as { process?: { stderr?: unknown } };
  // A browser would show a warning as a fault, and look for `%c` in the text.
  if (process?.stderr) console.warn(text);
  else console.log("%s", text);
}

/** One evaluation of a pipeline that has a `dbg`. Compiled code calls its methods. */
export class Trace {
  private readonly sightings: Sighting[] = [];

  /** `texts` are the source of the input and of each stage. */
  constructor(private readonly texts: readonly string[]) {}

  /** Notes the value of the next row. */
  see<T>(value: T): T {
    this.sightings.push(new Sighting(value));
    return value;
  }

  /** The `dbg` at `place`. It notes its input, and prints all rows so far. */
  at(place: string): <T>(input: T) => T {
    return (input) => {
      this.see(input);
      this.print(place, [...this.sightings]);
      return input;
    };
  }

  private print(place: string, rows: readonly Sighting[]): void {
    const texts = this.texts.slice(0, rows.length);
    const width = Math.max(11, ...texts.map(({ length }) => length)) + 4;
    let printed: string | undefined;
    const flush = () => {
      const lines = rows.map(({ text }, index) => (texts[index]?.padEnd(width) ?? "") + text);
      const table = (place ? [place, ...lines] : lines).join("\n");
      if (table !== printed) write((printed = table));
    };
    const last = rows.at(-1)!;
    if (!last.kind) return flush();
    // Nothing has passed yet. The table waits for the items, but not for ever.
    let isSettled = false;
    const giveUp = () => isSettled || flush();
    const timer = last.kind === "async iterator" ? setTimeout(giveUp, PATIENCE) : undefined;
    if (timer === undefined) void Promise.resolve().then(giveUp);
    last.onSettled = () => {
      isSettled = true;
      if (timer !== undefined) clearTimeout(timer);
      flush();
    };
  }
}
