import type { Code } from "../../plan/code";
import type { Plan } from "../../plan/plan";

/** The stages that an early exit leaves together: those since the last that wrote around the loop. */
interface Segment {
  readonly wrap: (upstream: Code, laterCounts: readonly string[]) => Code;
  /** The counts of its `take` stages that may be 0. */
  readonly counts: string[];
  /** Filled in at the end, when it is known whether a bare `break` will do. */
  exit?: Code[];
  isLeftFromInside?: boolean;
}

/** The code that stages write around a loop, and the ways out of it. */
export class Exits {
  private readonly segments: Segment[] = [{ wrap: (upstream) => upstream, counts: [] }];

  constructor(private readonly plan: Plan) {}

  around(wrap: Segment["wrap"]): void {
    this.segments.push({ wrap, counts: [] });
  }

  /** With `isInside`, the statement stands in a loop or a `switch` of its own. */
  exit(isInside: boolean): Code {
    const segment = this.segments.at(-1)!;
    segment.isLeftFromInside ||= isInside;
    return (segment.exit ??= []);
  }

  skipWhenZero(count: string): void {
    this.segments.at(-1)!.counts.push(`${count} > 0`);
  }

  /** What must hold for anything to be pulled through the segment at `index`. */
  countsFrom(index: number): string[] {
    return this.segments.slice(index).flatMap(({ counts }) => counts);
  }

  /** Puts everything around `code`. With `needsLabel`, a bare `break` would not leave all of it. */
  enclose(code: Code, isLoneStatement: boolean, needsLabel: boolean): Code {
    for (const [index, { wrap, exit, isLeftFromInside }] of this.segments.entries()) {
      code = wrap(code, this.countsFrom(index));
      if (!exit) continue;
      if (index === 0 && !isLeftFromInside && !needsLabel) {
        exit.push("break; ");
        continue;
      }
      const label = this.plan.freshName("loop");
      exit.push(`break ${label}; `);
      code = index === 0 && isLoneStatement ? [`${label}: `, code] : [`${label}: { `, code, "} "];
    }
    return code;
  }
}
