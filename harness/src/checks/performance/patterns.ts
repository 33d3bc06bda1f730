import { type Feature, featureMeanings } from "../../model/capabilities.js";
import { declaredFeatures } from "../../model/features.js";
import { signatureText } from "../../model/file/print.js";
import { type Interface, type Signature, inputsOf, keyOf } from "../../model/interface.js";
import { neutralised } from "../../model/neutral-names.js";
import { sliceFor } from "../../model/reach.js";
import type { Trial } from "../../model/trial.js";
import { readInterfaceFile } from "../../subjects/interface-file.js";
import { projectPath } from "../../support/project-files.js";
import { axesOf, scenarioOf } from "./workload.js";

/** A signature to time. Its trial has neutral names, which cost nothing and which every consumer can spell. */
export interface Pattern {
  readonly trial: Trial;
  readonly name: string;
  readonly text: string;
  readonly inputs: readonly string[];
}

export interface Patterns {
  readonly patterns: readonly Pattern[];
  readonly skipped: readonly { readonly declaration: string; readonly reason: string }[];
}

/** The timed support crate has nothing for these. */
const untimed: readonly Feature[] = ["rust-traits", "async-callbacks", "display", "equality", "hashing", "ordering"];

function whyUntimed(api: Interface, signature: Signature): string | undefined {
  if (signature.returns?.kind === "iterator") return "Iterators are not timed.";
  const feature = declaredFeatures(sliceFor(api, [signature])).find((each) => untimed.includes(each));
  return feature && `bindcheck does not time ${featureMeanings[feature]}.`;
}

function patternsIn(whole: Interface): Patterns {
  const patterns = whole.signatures
    .filter((signature) => whyUntimed(whole, signature) === undefined)
    .map((signature): Pattern => {
      const isInitialiser = (name: string): boolean => name === "new" && signature.owner?.role === "constructor";
      const api = neutralised(sliceFor(whole, [signature]), (name) => !isInitialiser(name));
      return {
        trial: { api, scenarios: [scenarioOf(api, { signature: 0 })], input: "rust" },
        name: keyOf(signature),
        text: signatureText(whole, signature),
        inputs: inputsOf(signature).map(({ name }) => name),
      };
    });
  const skipped = whole.signatures.flatMap((each) => {
    const reason = whyUntimed(whole, each);
    return reason === undefined ? [] : [{ declaration: keyOf(each), reason }];
  });
  return { patterns, skipped };
}

/** In which directions a pattern moves bytes in bulk. */
function bulkOf({ trial: { api } }: Pattern): boolean[] {
  const axes = api.signatures.flatMap((signature) => axesOf(api, signature));
  return axes.filter(({ kind }) => kind === "bytes").map(({ place }) => place === "result");
}

/**
 * The fixed patterns, or the signatures of the user's files. Where those move bytes, the fixed pattern for that comes
 * with them: it is the smallest case, so one finding then stands for all.
 */
export async function readPatterns(paths: readonly string[]): Promise<Patterns> {
  const fixed = patternsIn((await readInterfaceFile(projectPath("bench", "patterns.yml"))).api);
  if (paths.length === 0) return fixed;
  const files = await Promise.all(paths.map(readInterfaceFile));
  const given = files.map(({ api }) => patternsIn(api));
  const patterns = given.flatMap((each) => each.patterns);
  const bulk = new Set(patterns.flatMap(bulkOf));
  const plain = fixed.patterns.filter((pattern) => bulkOf(pattern).some((direction) => bulk.has(direction)));
  return {
    patterns: [...patterns, ...plain.map((pattern) => ({ ...pattern, name: `(${pattern.name})` }))],
    skipped: [...files, ...given].flatMap(({ skipped }) => skipped),
  };
}
