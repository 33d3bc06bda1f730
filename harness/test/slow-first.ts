import { BaseSequencer, type TestSpecification } from "vitest/node";

/** The slowest first. One of these that starts late ends alone, with a core idle. */
const slow = ["engine/by-drawing", "lanes/matrix", "check/real", "library/package", "bench/lanes"];

export class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number =>
      [...slow, ""].findIndex((name) => moduleId.endsWith(`${name}.test.ts`));
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}
