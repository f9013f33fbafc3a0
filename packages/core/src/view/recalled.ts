import type { Options } from "../options/options";
import type { Rendering } from "./rendering";
import { TypeView } from "./type-view";
import { viewOf } from "./view";

/** Only a file that has an error or a map needs more of its view than the code. */
class Recalled implements Rendering {
  private made: TypeView | undefined;

  constructor(
    readonly code: string,
    private readonly make: () => TypeView,
  ) {}

  get spans() {
    return this.whole.spans;
  }

  get appendix() {
    return this.whole.appendix;
  }

  get pipelines() {
    return this.whole.pipelines;
  }

  get suppressions() {
    return this.whole.suppressions;
  }

  private get whole(): TypeView {
    return (this.made ??= this.make());
  }
}

/** What `viewOf` gave for the same arguments, if that had `code` and no diagnostics. */
export function recalledView(source: string, file: string, given: Options, code: string): TypeView {
  const rendering = new Recalled(code, () => viewOf(source, file, given)!);
  return new TypeView(file, source, { ...given, mode: "development" }, [], rendering);
}
