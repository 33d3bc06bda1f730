import { type Capabilities, type Feature, type Slot, type TypeClass, traitFeatures } from "../../model/capabilities.js";
import { moduleKinds } from "../../model/interface.js";
import { type Dice, times } from "../dice.js";
import { edgeDiscriminants } from "./numbers.js";
import { paddingOutlines } from "./padding.js";
import { classesAt, payloadPlace } from "./places.js";
import { spillOutlines } from "./registers.js";
import { borrowable, mostParams } from "./signature.js";
import { type Outline, type Route, type Wish, carrying, receiverClasses, routeTo, wishFor } from "./wish.js";

/** How many classes one trial puts in each slot. Optionals and lists often have an ABI for each class, so get one. */
const classesPerTrial: readonly (readonly [Slot, number])[] = [
  ["field", 4],
  ["callback-param", 4],
  ["optional", 1],
  ["list", 1],
  ["map-value", 2],
  ["variant-field", 4],
  ["iterator", 1],
  ["callback-result", 3],
  ["map-key", 2],
  ["custom", 2],
  ["array", 3],
  ["set", 2],
  ["box", 2],
];

const bodies = [
  ["record", "field"],
  ["data-enum", "variant-field"],
] as const;

function chunks<T>(items: readonly T[], size: number): T[][] {
  return times(Math.ceil(items.length / size), (at) => items.slice(at * size, (at + 1) * size));
}

/** Outlines that put every class in one slot, in both directions where it can travel in both. */
function slotOutlines(dice: Dice, capabilities: Capabilities, slots: readonly Slot[], size: number): Outline[] {
  const [inward, outward] = (["param", "result"] as const).map((root) =>
    routeTo(capabilities, root, ({ slot }) => slots.includes(slot)),
  );
  const held = (route?: Route): readonly TypeClass[] => (route ? classesAt(capabilities, route.place) : []);
  const along = (route: Route | undefined, classes: readonly TypeClass[]): readonly Wish[] => {
    const wishes = classes.filter((each) => held(route).includes(each)).map((each) => wishFor(each));
    return route && wishes.length > 0 ? route.wrap(wishes) : [];
  };
  const groups = [
    ...chunks(dice.shuffled(held(inward)), Math.max(1, Math.min(size, capabilities.maxParams))),
    ...held(outward).flatMap((each) => (held(inward).includes(each) ? [] : [[each]])),
  ];
  return dice.shuffled(groups).map((classes) => {
    const [params, [returns]] = [along(inward, classes), along(outward, classes)];
    return { ...(params.length > 0 && { params }), ...(returns && { returns }) };
  });
}

function payloadOutlines(dice: Dice, capabilities: Capabilities): Outline[] {
  if (!capabilities.features.includes("errors")) return [];
  const wishes = dice.shuffled(classesAt(capabilities, payloadPlace)).map((each) => wishFor(each));
  return chunks(wishes, 4).map((payload) => ({ payload }));
}

/** Callbacks only go in, so one that stands in a record or a variant is planned as a parameter alone. */
function heldCallbackOutlines({ holds }: Capabilities): Outline[] {
  return bodies
    .filter(([body, slot]) => holds.param?.includes(body) && holds[slot]?.includes("callback"))
    .map(([body, slot]) => ({ params: [wishFor(body, slot, wishFor("callback"), wishFor("i32"))] }));
}

function recursiveWishes({ holds }: Capabilities): Wish[] {
  const links = [
    ["list", "list"],
    ["map", "map-value"],
    ["box", "box"],
  ] as const;
  return links.flatMap(([link, linkSlot]) =>
    bodies
      .filter(([body, slot]) => holds[slot]?.includes(link) && holds[linkSlot]?.includes(body))
      // A record that always holds a box of itself has no value.
      .filter(([body]) => link !== "box" || body !== "record")
      .flatMap(([body, slot]) => {
        const label = (["i32", "string"] as const).filter((each) => holds[slot]?.includes(each)).slice(0, 1);
        const itself: Wish = { class: body, enclosing: true };
        const wraps = link === "list" && holds.list?.includes("custom") && holds.custom?.includes(body);
        return [itself, ...(wraps ? [wishFor("custom", "custom", itself)] : [])].map((again) =>
          wishFor(body, slot, ...label.map((each) => wishFor(each)), wishFor(link, linkSlot, again)),
        );
      }),
  );
}

/** Those that say most about a generator come first. Features that are missing here need no shape of their own. */
function featureOutlines(capabilities: Capabilities): Outline[] {
  const carried = (wish: Wish): Outline | undefined => carrying(capabilities, wish);
  const callback = carried(wishFor("callback"));
  const object = carried(wishFor("object"));
  const lent = borrowable.filter((each) => classesAt(capabilities, { slot: "param" }).includes(each));
  const [recursive, ...moreRecursive] = recursiveWishes(capabilities).flatMap((wish) => carried(wish) ?? []);
  const outlines: readonly (readonly [Feature, Outline | undefined])[] = [
    ["methods", {}],
    ["async", {}],
    ["errors", {}],
    ["constructors", {}],
    ["shared-objects", object],
    ["callback-errors", callback],
    ["cancellation", {}],
    ["untyped-errors", {}],
    ["recursion", recursive],
    ["borrowed", { params: lent.map((each) => wishFor(each)) }],
    ["defaults", {}],
    ["field-defaults", carried(wishFor("record"))],
    ["rust-traits", object],
    ...receiverClasses.map((receiver) => ["value-methods", { receiver }] as const),
    ["async-callbacks", callback],
    ["udl", carried(wishFor("record"))],
    ["plain-errors", { payload: [] }],
    ["nested-errors", { payload: [wishFor("data-enum")] }],
    ["async-traits", {}],
    ...Object.values(traitFeatures).map((feature) => [feature, { receiver: "object" }] as const),
    ["callback-reentry", callback],
    ["callback-failures", callback],
    ["callback-threads", callback],
    ["aligned-objects", object],
    ["statics", {}],
    ["panics", {}],
    ["empty-records", carried(wishFor("record", "field"))],
    ["docs", carried(wishFor("record")) ?? {}],
    ["deprecation", {}],
    ["packed-records", carried(wishFor("record"))],
    ["enum-widths", carried(wishFor("enum"))],
    ["unions", carried(wishFor("data-enum"))],
    ["aligned-records", carried(wishFor("record"))],
    ["constants", {}],
    ["compact-enums", carried(wishFor("data-enum"))],
    ["generics", carried(wishFor("record"))],
    ["tuples", carried(wishFor("record", "field", wishFor("u8"), wishFor("f64")))],
    ["opaque-records", carried(wishFor("record", "field", wishFor("u8"), wishFor("u64"), wishFor("f32")))],
    ["tuples", carried(wishFor("record", "field", wishFor("string"), wishFor("i32"), wishFor("enum")))],
    ["opaque-records", carried(wishFor("optional", "optional", wishFor("record", "field", wishFor("i16"))))],
    ...moduleKinds.flatMap((kind) =>
      (["record", "enum", "object"] as const).map((each) => [`${kind}-modules`, carried(wishFor(each))] as const),
    ),
    ["dependent-modules", callback],
    ["dependent-modules", { payload: [wishFor("string")] }],
    ["plain-errors", { payload: [wishFor("string")] }],
    ...(["data-enum", "object", "callback", "custom"] as const).map((each) => ["udl", carried(wishFor(each))] as const),
    ["udl", { payload: [wishFor("string")] }],
    ...receiverClasses.flatMap((receiver) =>
      Object.values(traitFeatures).map((feature) => [feature, { receiver }] as const),
    ),
    ...moreRecursive.map((outline) => ["recursion", outline] as const),
  ];
  return outlines.flatMap(([feature, outline]) =>
    outline && capabilities.features.includes(feature) ? [{ ...outline, feature }] : [],
  );
}

function discriminantOutlines(dice: Dice, capabilities: Capabilities): Outline[] {
  if (!capabilities.features.includes("enum-values")) return [];
  return dice
    .shuffled(edgeDiscriminants)
    .flatMap((discriminant) => carrying(capabilities, { class: "enum", discriminant }) ?? []);
}

/**
 * The outlines of a seed's first trials, which between them cover what the capabilities allow. The strata are merged
 * evenly, so that any beginning of the plan is a cross-section; features come at three times the rate of the rest.
 */
export function drawPlan(dice: Dice, capabilities: Capabilities): Outline[] {
  const spread = (outlines: readonly Outline[], rate = 1): { outline: Outline; at: number }[] =>
    outlines.map((outline, place) => ({ outline, at: place / outlines.length / rate }));
  return [
    ...spread(slotOutlines(dice, capabilities, ["param", "result"], 1)),
    ...classesPerTrial.flatMap(([slot, size]) => spread(slotOutlines(dice, capabilities, [slot], size))),
    ...spread(payloadOutlines(dice, capabilities)),
    ...spread(heldCallbackOutlines(capabilities)),
    ...spread(featureOutlines(capabilities), 3),
    ...spread(discriminantOutlines(dice, capabilities)),
    ...spread(spillOutlines(dice, capabilities)),
    ...spread(paddingOutlines(dice, capabilities), 2),
    ...spread([{ paramCount: Math.min(capabilities.maxParams, mostParams) }, { bare: true }]),
  ]
    .sort((a, b) => a.at - b.at)
    .map(({ outline }) => outline);
}
