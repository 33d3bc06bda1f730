import type { Consumer } from "../../languages/consumer.js";
import { type Plan, planFor } from "../../languages/plan.js";
import type { ReproPlan } from "../../languages/repro.js";
import { keyOf } from "../../model/interface.js";
import { numberedNames } from "../../model/neutral-names.js";
import { sliceFor } from "../../model/reach.js";
import type { Files } from "../../support/project-files.js";
import { withoutComments } from "../../support/source-text.js";
import { alignedNames, identifiers } from "./align.js";
import { type Markers, markersIn } from "./markers.js";

interface Spelling {
  readonly marked: string;
  /** Absent where it could not be found. */
  readonly real?: string;
  /** Whether the output needs the language's escape for it. */
  readonly isEscaped: boolean;
}

const stringsAndNames = new RegExp(String.raw`"(?:[^"\\\n]|\\.)*"|'[\w.]+'|${identifiers.source}`, "gu");

const unquoted = (piece: string): string | undefined => (/^["']/.test(piece) ? piece.slice(1, -1) : undefined);

/** Neutral names have other numbers in each batch. */
const unnumbered = (token: string): string => token.replace(numberedNames, (name) => name.replace(/\d+/, "#"));

function mapFiles(files: Files, change: (text: string) => string): Files {
  const entries = Object.entries(files);
  return Object.fromEntries(entries.map(([path, text]) => [path, markersIn(text).length > 0 ? change(text) : text]));
}

/**
 * How one lane's generator spells awkward names. A consumer is written for markers, by its style's ordinary rules, and
 * each identifier that it shares with the bindings is then replaced. Its own helpers keep their markers.
 */
export class Spellings {
  private readonly known = new Map<string, Spelling>();

  /** From the sources that the generator wrote, and those that it wrote for the marked interface. */
  static of(real: readonly string[], marked: readonly string[], markers: Markers, consumer: Consumer): Spellings {
    const { escaped, escapedMembers = [] } = consumer;
    const spellings = new Spellings();
    // A doc comment may quote any name in the same way.
    const code = real.map((text) => withoutComments(text));
    for (const [token, name] of alignedNames(real, marked, markers)) {
      const isEscaped =
        name !== undefined &&
        escaped !== undefined &&
        (escapedMembers.includes(name) || code.some((text) => text.includes(escaped(name))));
      spellings.known.set(token, { marked: token, real: name, isEscaped });
    }
    return spellings;
  }

  /** Remembers another's, for a batch in which the neutral names have other numbers. */
  keep(other: Spellings): void {
    for (const [token, spelling] of other.known) this.known.set(unnumbered(token), spelling);
  }

  private find(token: string): Spelling | undefined {
    const spelling = this.known.get(token) ?? this.known.get(unnumbered(token));
    if (spelling === undefined) return undefined;
    const [then, now]: string[][] = [spelling.marked, token].map((each) => each.match(numberedNames) ?? []);
    return {
      ...spelling,
      real: spelling.real?.replace(numberedNames, (name) => now?.[then?.indexOf(name) ?? -1] ?? name),
    };
  }

  /** The ids of the markers that these files need, and whose spelling is not known. */
  private lacking(files: Files, keys: ReadonlyMap<string, string>): Set<string> {
    const pieces = Object.values(files).flatMap((text) => text.match(stringsAndNames) ?? []);
    const tokens = pieces.flatMap((piece) => (keys.has(unquoted(piece) ?? "") ? [] : (piece.match(identifiers) ?? [])));
    const marked = [...new Set(tokens)].filter((token) => markersIn(token).length > 0);
    const shared = marked.filter((token) => this.find(token) !== undefined);
    const met = new Set([...this.known.keys()].flatMap(markersIn));
    return new Set([
      // Scripts are ASCII, and name a signature by its key.
      ...[...keys].flatMap(([key, own]) => (/[^ -~]/.test(own) ? markersIn(key) : [])),
      ...shared.filter((token) => this.find(token)?.real === undefined).flatMap(markersIn),
      ...marked.flatMap(markersIn).filter((id) => !met.has(id)),
    ]);
  }

  private respelt(text: string, { escaped }: Consumer, keys?: ReadonlyMap<string, string>): string {
    const spelt = (token: string): string => this.find(token)?.real ?? token;
    return text.replace(stringsAndNames, (piece) => {
      if (markersIn(piece).length === 0) return piece;
      const quoted = unquoted(piece);
      if (quoted === undefined) return escaped && this.find(piece)?.isEscaped ? escaped(spelt(piece)) : spelt(piece);
      const key = keys?.get(quoted);
      return key === undefined ? piece.replace(identifiers, spelt) : piece.replace(quoted, () => key);
    });
  }

  /** The consumer's files. It leaves out the signatures that need a name in `unspelt`, which holds markers' ids. */
  consumerFiles(consumer: Consumer, plan: Plan, markers: Markers): { files: Files; unspelt: ReadonlySet<string> } {
    if (markers.idsOf(plan.api).length === 0) return { files: consumer.emit(plan), unspelt: new Set() };
    const marked = markers.markedPlan(plan);
    const files = consumer.emit(marked.plan);
    const unspelt = this.lacking(files, marked.keys);
    const isSpelt = (each: Plan["api"]["signatures"][number]): boolean =>
      !markers.idsOf(sliceFor(plan.api, [each])).some((id) => unspelt.has(id));
    const called = plan.api.signatures.filter(isSpelt);
    if (called.length === plan.api.signatures.length)
      return { files: mapFiles(files, (text) => this.respelt(text, consumer, marked.keys)), unspelt: new Set() };
    const rest = this.consumerFiles(
      consumer,
      planFor(plan.whole, new Set(called.map(keyOf)), plan.writtenOut),
      markers,
    );
    return { files: rest.files, unspelt: new Set([...unspelt, ...rest.unspelt]) };
  }

  /** The files of a plain reproducer's consumer, in which no marker is left. */
  reproFiles(consumer: Consumer, plan: ReproPlan, markers: Markers): Files | undefined {
    const isMarked = plan.call !== undefined && markers.idsOf(plan.api).length > 0;
    if (!isMarked) return consumer.reproducing?.emit(plan);
    const files = consumer.reproducing?.emit({ ...plan, api: markers.marked(plan.api) });
    return files && mapFiles(files, (text) => markers.unmarked(this.respelt(text, consumer)));
  }
}
