import { type Callable, type Interface, type Param, domainOf } from "../../model/interface.js";
import { type Direction, opposite } from "../../model/reach.js";
import type { Reply } from "../../model/scenario.js";
import type { Value } from "../../model/value.js";
import { UsageError } from "../../support/errors.js";
import { cycled } from "../dice.js";
import type { Scene, Source } from "../values/scene.js";
import type { Sources } from "../values/sources.js";

function next(source: Source, scene: Scene, small: boolean): Value {
  return source({ scene, small, fuel: small ? 4 : 40 });
}

/** The successive arguments and replies of one function or callback method. */
export class Exchange {
  private readonly inputs: readonly Source[];
  private readonly result: Source | undefined;
  private readonly messages: Source;
  private readonly failures: ((scene: Scene, small: boolean) => Reply)[];
  private failed = 0;

  constructor(
    sources: Sources,
    api: Interface,
    callable: Callable,
    inputs: readonly Param[],
    /** The way that the arguments travel. */
    direction: Direction,
    /** Whether a domain's errors are joined by other exceptions. */
    failsBeyondDomain = false,
  ) {
    const { facts } = sources;
    if (facts.heightOfAll(inputs) === Infinity || (callable.returns && facts.heightOf(callable.returns) === Infinity)) {
      throw new UsageError(
        `${callable.name} uses a type that has no finite value. ` +
          "Give each enum a variant, and let a type contain itself only through an optional, a list or a map.",
      );
    }
    const back = opposite(direction);
    this.inputs = inputs.map(({ type, default: fixed }) => (fixed ? () => fixed : sources.of(type, direction)));
    this.result = callable.returns && sources.of(callable.returns, back);
    this.messages = sources.of({ kind: "string" }, back, false);
    this.failures = (domainOf(api, callable)?.codes ?? []).flatMap((code, index) => {
      if (facts.heightOfAll(code.fields) === Infinity) return [];
      const fields = code.fields.map(({ type }) => sources.of(type, back));
      return (scene: Scene, small: boolean): Reply => ({
        kind: "error",
        index,
        fields: fields.map((field) => next(field, scene, small)),
      });
    });
    if (callable.throws?.kind === "any" || (callable.throws && failsBeyondDomain)) {
      this.failures.push((scene, small) => ({ kind: "fail", message: this.message(scene, small) }));
    }
  }

  /** How many ways of failing it declares. */
  get failureCount(): number {
    return this.failures.length;
  }

  args(scene: Scene, small: boolean): Value[] {
    return this.inputs.map((input) => next(input, scene, small));
  }

  success(scene: Scene, small: boolean): Reply {
    return this.result ? { kind: "return", value: next(this.result, scene, small) } : { kind: "return" };
  }

  /** Each way of failing in turn. */
  failure(scene: Scene, small: boolean): Reply {
    return cycled(this.failures, this.failed++)(scene, small);
  }

  message(scene: Scene, small: boolean): string {
    const message = next(this.messages, scene, small);
    return message.kind === "string" ? message.value : "";
  }
}
