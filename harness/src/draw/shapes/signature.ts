import { isDeepStrictEqual } from "node:util";
import { type Capabilities, type Feature, type TypeClass, traitFeatures } from "../../model/capabilities.js";
import {
  type Callable,
  type CallbackDecl,
  type ErrorDecl,
  type Interface,
  type Param,
  type Signature,
  type Throws,
  moduleKinds,
  standardTraits,
} from "../../model/interface.js";
import { stems } from "../../model/neutral-names.js";
import { traitShape } from "../../model/standard-traits.js";
import { type Type, wrapperOf } from "../../model/type.js";
import { type Dice, times } from "../dice.js";
import { constantKinds, defaultableClasses, drawConstant, drawDefault } from "./defaults.js";
import { drawErrorCodes } from "./numbers.js";
import { type Place, classesAt, inside, payloadPlace } from "./places.js";
import { TypeDrawer } from "./types.js";
import { type Outline, type Wish, receiverClasses, wishFor } from "./wish.js";

export const borrowable: readonly TypeClass[] = ["string", "bytes", "list", "record", "object"];
export const mostParams = 20;

const paramPlace: Place = { slot: "param" };
const resultPlace: Place = { slot: "result" };
const syncFeatures: readonly (Feature | undefined)[] = ["callback-threads", "callback-reentry"];
const asyncFeatures: readonly (Feature | undefined)[] = [
  "async",
  "async-threads",
  "cancellation",
  "async-callbacks",
  "async-traits",
];

class SignatureDrawer {
  private readonly types: TypeDrawer;
  private readonly errors: ErrorDecl[] = [];
  private readonly callbacks: CallbackDecl[] = [];
  private readonly depth: number;
  private firstWished: Type | undefined;

  constructor(
    private readonly dice: Dice,
    private readonly capabilities: Capabilities,
    private readonly outline: Outline,
  ) {
    this.types = new TypeDrawer(dice, capabilities, outline, (wish) => this.callback(wish));
    const planned = outline.params ?? outline.returns ?? outline.payload ?? outline.paramCount;
    this.depth = outline.bare ? 0 : dice.pick(planned ? [0, 1, 1, 2] : [0, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 4]);
  }

  draw(): Interface {
    const { types } = this;
    const signature = this.standardTrait() ?? this.ordinary();
    const udl = signature.module === undefined && types.uses("udl", 12);
    const callbacks = signature.async ? this.callbacks.map((each) => this.withAsyncMethods(each)) : this.callbacks;
    const { records, enums, objects } = types;
    return {
      records,
      enums,
      objects,
      errors: this.errors,
      callbacks,
      signatures: [{ ...signature, ...(udl && { udl }) }],
    };
  }

  private standardTrait(): Signature | undefined {
    const { types, outline, dice } = this;
    const isFree = Object.keys(outline).length === 0;
    const standard = standardTraits.find((each) => {
      const feature = traitFeatures[each];
      return types.wants(feature) || (isFree && types.uses(feature, 1));
    });
    if (standard === undefined) return undefined;
    const receiver = outline.receiver ?? dice.pick([...receiverClasses, "object"] as const);
    const owner =
      receiver === "object" ? { object: types.object(true), role: "method" as const } : this.receiver(receiver);
    return (
      owner && { name: types.numbering.fresh(stems.shared.signature), owner, standard, ...traitShape(standard, owner) }
    );
  }

  private withAsyncMethods(callback: CallbackDecl): CallbackDecl {
    const methods = callback.methods.map((method, at): Callable => {
      // Those that wait and those that do not share one table.
      const waits = this.types.uses("async-callbacks", 40) && (at === 0 || this.dice.percent(60));
      return waits ? { ...method, async: true } : method;
    });
    return { ...callback, methods };
  }

  private ordinary(): Signature {
    const { types, outline } = this;
    const throws = this.throws();
    const owner = this.owner();
    const params = this.params(owner?.role !== "constructor");
    const returns: Type | undefined =
      owner?.role === "constructor" ? { kind: "object", name: owner.object } : this.returns();
    const isOfTrait = types.objects.some(({ name, trait }) => trait && name === owner?.object);
    const mayWait =
      owner?.role !== "constructor" &&
      (!isOfTrait || types.has("async-traits")) &&
      returns?.kind !== "iterator" &&
      !syncFeatures.includes(outline.feature);
    const async = mayWait && types.has("async") && (asyncFeatures.includes(outline.feature) || types.uses("async", 14));
    return {
      name: types.numbering.fresh(stems.shared.signature),
      params,
      ...(returns && { returns }),
      ...(throws && { throws }),
      ...(owner && { owner }),
      ...(async && { async }),
      ...(async && types.uses("cancellation", 35) && { cancellable: true }),
      ...(!owner && this.module()),
      ...types.doc(),
      ...(types.uses("deprecation", 3) && { deprecated: "Use another function." }),
    };
  }

  private module(): Pick<Signature, "module"> {
    const wanted = moduleKinds.find((kind) => this.outline.feature === `${kind}-modules`);
    if (this.types.wants("udl")) return {};
    const module = wanted ?? moduleKinds.find((kind) => this.types.uses(`${kind}-modules`, 8));
    return module ? { module } : {};
  }

  private fits(place: Place, typeClass: TypeClass): boolean {
    return classesAt(this.capabilities, place).includes(typeClass);
  }

  private byChance(percent: number): boolean {
    return !this.outline.bare && this.dice.percent(percent);
  }

  private throws(): Throws | undefined {
    const { types, outline } = this;
    if (outline.feature === "untyped-errors") return { kind: "any" };
    const needed = outline.payload !== undefined || outline.feature === "panics";
    if (types.uses("errors", 16) || (needed && types.has("errors"))) return this.domain();
    return types.uses("untyped-errors", 7) || (needed && types.has("untyped-errors")) ? { kind: "any" } : undefined;
  }

  /** A trial has one domain, which its signature and its callbacks share. */
  private domain(): Throws {
    const { types, dice } = this;
    if (this.errors[0]) return { kind: "domain", name: this.errors[0].name };
    const { payload } = this.outline;
    const count = dice.between(payload ? 2 : 1, 4);
    const codes = drawErrorCodes(dice, count).map((value, at) => {
      const fieldCount = types.canFill(payloadPlace) && this.byChance(40) ? dice.between(1, 2) : 0;
      const wishes = payload?.filter((_, place) => place % count === at);
      const fields = types.fields(payloadPlace, Math.min(this.depth, 2), fieldCount, wishes);
      const name = types.numbering.fresh(stems.shared.code);
      return { name, value, message: `failure number ${at}`, fields, ...types.doc() };
    });
    const name = types.numbering.fresh(stems.shared.error);
    this.errors.push({ name, codes, ...(types.uses("plain-errors", 12) && { plain: true }), ...types.doc() });
    return { kind: "domain", name };
  }

  private owner(): Signature["owner"] {
    const { types, outline } = this;
    if (outline.feature?.endsWith("-modules")) return undefined;
    if (outline.receiver ?? (outline.feature === undefined && types.uses("value-methods", 4)))
      return this.receiver(outline.receiver ?? this.dice.pick(receiverClasses));
    const roles = [
      { role: "constructor", feature: "constructors", fits: !outline.returns && this.fits(resultPlace, "object") },
      { role: "method", feature: "methods", fits: this.fits(paramPlace, "object") },
      { role: "static", feature: "statics", fits: true },
    ] as const;
    const possible = roles.filter(({ fits }) => fits);
    const chosen =
      possible.find(
        ({ feature }) => feature === (outline.feature?.endsWith("-traits") ? "methods" : outline.feature),
      ) ??
      possible.find(({ feature, role }) => {
        if (role === "constructor" && outline.feature !== undefined) return false;
        return types.uses(feature, role === "static" ? 3 : 9);
      });
    return chosen && { object: types.object(chosen.role !== "method"), role: chosen.role };
  }

  private receiver(typeClass: TypeClass): Signature["owner"] {
    const type = this.types.type(paramPlace, this.depth, wishFor(typeClass));
    return type.kind === "record" || type.kind === "enum"
      ? { object: type.name, role: "method", kind: type.kind }
      : undefined;
  }

  private params(mayDefault: boolean): Param[] {
    const { types, dice, outline } = this;
    const most = Math.min(this.capabilities.maxParams, mostParams);
    const wishes: (Wish | undefined)[] = [...(outline.params ?? [])];
    if (!outline.params && this.fits(paramPlace, "callback") && this.byChance(10)) {
      const optional = this.fits(paramPlace, "optional") && this.fits(inside(paramPlace, "optional"), "callback");
      const callback = wishFor("callback");
      wishes.push(optional && dice.percent(25) ? wishFor("optional", "optional", callback) : callback);
    }
    const drawn = dice.percent(4) ? dice.between(7, mostParams) : dice.pick([0, 1, 1, 2, 2, 3, 3, 3, 4, 5, 6]);
    const count = outline.paramCount ?? (outline.bare ? 0 : outline.params ? Math.min(drawn, 3) : drawn);
    while (types.canFill(paramPlace) && wishes.length < count) {
      wishes.splice(dice.between(0, wishes.length), 0, undefined);
    }
    const defaultable = defaultableClasses(this.capabilities);
    const defaults = mayDefault && defaultable.length > 0 && types.uses("defaults", 6) ? dice.between(1, 3) : 0;
    const required = wishes.slice(0, outline.feature === "defaults" ? Math.max(0, most - defaults) : most);
    let last: Type | undefined;
    const params = required.map((wish): Omit<Param, "name"> => {
      const depth = required.length > 6 ? dice.pick([0, 0, 1]) : this.depth;
      if (!wish) last = last && dice.percent(25) ? last : types.type(paramPlace, depth);
      const type = !wish && last ? last : types.type(paramPlace, this.depth, wish);
      if (wish && wish === outline.params?.[0]) this.firstWished = type;
      const lends = wrapperOf(type) === undefined && (borrowable as readonly string[]).includes(type.kind);
      return { type, ...(lends && types.uses("borrowed", 12) && { borrowed: true }) };
    });
    for (let added = 0; added < defaults && params.length < (outline.paramCount ?? most); added++) {
      const type = types.type(paramPlace, 1, wishFor(dice.pick(defaultable)));
      params.push({ type, default: drawDefault(dice, type) });
    }
    const kinds = constantKinds(this.capabilities);
    const constants = mayDefault && kinds.length > 0 && types.uses("constants", 8) ? dice.between(1, 3) : 0;
    for (let added = 0; added < constants && params.length < (outline.paramCount ?? most); added++) {
      const kind = dice.pick(kinds);
      params.push({ type: { kind }, default: drawConstant(dice, kind), constant: true });
    }
    return params.map((param, at) => ({ name: `${stems.local.parameter}${at}`, ...param }));
  }

  private returns(): Type | undefined {
    const { types, outline } = this;
    if (outline.returns) {
      // One declaration then serves both directions.
      const same = outline.returns.class !== "custom" && isDeepStrictEqual(outline.returns, outline.params?.[0]);
      return (same ? this.firstWished : undefined) ?? types.type(resultPlace, this.depth, outline.returns);
    }
    const mayIterate = this.fits(resultPlace, "iterator") && !asyncFeatures.includes(outline.feature);
    if (mayIterate && this.byChance(6)) return types.type(resultPlace, this.depth, wishFor("iterator"));
    return types.canFill(resultPlace) && this.byChance(85) ? types.type(resultPlace, this.depth) : undefined;
  }

  private callback(wish: Wish): Type {
    const { "callback-param": params, "callback-result": results = [] } = wish.parts ?? {};
    const count = Math.max(results.length, this.outline.bare ? 2 : this.dice.pick([1, 1, 2, 3]));
    const methods = times(count, (at) => this.method(at, at === 0 ? params : undefined, results[at]));
    const name = this.types.numbering.fresh(stems.shared.callback);
    this.callbacks.push({ name, methods, ...this.types.doc() });
    return { kind: "callback", name };
  }

  private method(at: number, paramWishes?: readonly Wish[], resultWish?: Wish): Callable {
    const { types } = this;
    const [param, result] = [inside(paramPlace, "callback-param"), inside(paramPlace, "callback-result")];
    const depth = Math.min(this.depth, 2);
    const count = types.canFill(param) && !this.outline.bare ? this.dice.pick([0, 1, 1, 2, 3]) : 0;
    const params = types
      .fields(param, depth, Math.min(count, this.capabilities.maxParams), paramWishes)
      .map(({ type }, place) => ({ name: `${stems.local.parameter}${place}`, type }));
    const returns =
      (resultWish || (types.canFill(result) && this.byChance(65))) && types.type(result, depth, resultWish);
    const typed =
      this.outline.feature !== "callback-failures" && types.has("errors") && types.uses("callback-errors", 25);
    const throws = typed ? this.domain() : types.uses("callback-failures", 20) && ({ kind: "any" } as const);
    const name = `${stems.local.callbackMethod}${at}`;
    return { name, params, ...(returns && { returns }), ...(throws && { throws }), ...types.doc() };
  }
}

/** One signature after the outline, with its declarations. It keeps to the tables, but `refuses` is not asked. */
export function drawSignature(dice: Dice, capabilities: Capabilities, outline: Outline): Interface {
  return new SignatureDrawer(dice, capabilities, outline).draw();
}
