import { readFileSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { distinct } from "../../support/distinct.js";
import type { HeaderVerdict } from "../layout/header/verdicts.js";
import { type Unit, partsOf } from "./binaries.js";
import { type Slice, located } from "./manifests.js";

type Verdict = Omit<HeaderVerdict, "name">;

/** The functions that some headers declare, or why that cannot be told. */
export type Declaring = (headers: readonly string[], folders: readonly string[]) => Promise<readonly string[] | string>;

const passed: Verdict = { verdict: "passed" };
const failed = (reason: string): Verdict => ({ verdict: "failed", reason });
const notChecked = (reason: string): Verdict => ({ verdict: "not-checked", reason });
const largestBinary = 2 ** 31 - 1;
const mostShown = 12;

/** Headers are read without Apple's SDK, so what they declare for one system alone cannot be told apart. */
const systemCondition =
  /^\s*#\s*(el)?if.*(TARGET_(OS|CPU|IPHONE)|__APPLE__|__linux|__(x86_64|aarch64|arm64|arm|i386|LP64)__|defined\((?!__cplusplus|_MSC|_WIN|__GNUC|__clang))/m;

/** Checks one library of a bundle against what the manifest says of it. */
export class SliceCheck {
  constructor(
    private readonly root: string,
    private readonly slice: Slice,
    private readonly declaring: Declaring,
    /** Set where the headers are known to declare the same for every system. */
    private readonly isForAll = false,
  ) {}

  async verdicts(): Promise<HeaderVerdict[]> {
    const { slice } = this;
    const parts = this.parts();
    const rows: [string, Verdict][] = Array.isArray(parts)
      ? [
          ["architectures", this.architectures(parts)],
          ["platform", this.platform(parts.flat())],
        ]
      : [["library", parts]];
    if (!slice.isProgram && slice.headerFolders.length > 0) {
      const headers = this.headers();
      if (!Array.isArray(headers)) rows.push(["headers", headers]);
      else if (headers.length > 0) {
        rows.push(["module map", this.moduleMap()]);
        if (Array.isArray(parts)) rows.push(["exports", await this.exports(parts, headers)]);
      }
    }
    return rows.map(([aspect, verdict]) => ({ name: `${slice.name}: ${aspect}`, ...verdict }));
  }

  /** What lies outside the bundle is not shipped with it. */
  private inside(path: string): string | undefined {
    const found = located(this.root, path);
    return found && (realpathSync(found) + sep).startsWith(realpathSync(this.root) + sep) ? found : undefined;
  }

  private filesIn(folder: string, name: RegExp): string[] {
    const found = this.inside(folder);
    const paths =
      found && statSync(found).isDirectory() ? readdirSync(found, { recursive: true, encoding: "utf8" }) : [];
    return paths
      .filter((path) => name.test(path))
      .flatMap((path) => this.inside(join(folder, path)) ?? [])
      .sort();
  }

  private parts(): Unit[][] | Verdict {
    const { binary, isProgram } = this.slice;
    const path = this.inside(binary);
    if (path === undefined) return failed(`The bundle has no ${binary}.`);
    if (!statSync(path).isFile())
      return isProgram ? notChecked(`${binary} is a folder.`) : failed(`${binary} is no file.`);
    if (statSync(path).size > largestBinary) return notChecked(`${binary} is too large to be read.`);
    try {
      const parts = partsOf(readFileSync(path));
      if (parts.flat().some(({ architecture }) => architecture)) return parts;
      const head = readFileSync(path).toString("latin1", 0, 8);
      const isForeign = isProgram || /^(!<arch>|BC|\xde\xc0|\xca\xfe)/.test(head);
      return isForeign ? notChecked(`${binary} holds no Mach-O or ELF code.`) : failed(`${binary} is no library.`);
    } catch (error) {
      if (error instanceof RangeError) return failed(`${binary} is corrupt or cut short.`);
      throw error;
    }
  }

  private architectures(parts: readonly Unit[][]): Verdict {
    const promised = distinct(this.slice.targets.map(({ architecture }) => architecture));
    const own = parts.map((units) => distinct(units.flatMap(({ architecture }) => architecture ?? [])));
    const mixed = own.find(({ length }) => length > 1);
    if (mixed) return failed(`One archive holds objects for ${mixed.join(" and ")}.`);
    if (promised.length === 0) return notChecked("The manifest names none.");
    return promised.every((each) => own.flat().includes(each))
      ? passed
      : failed(`The manifest has ${promised.join(", ")}, and the library ${own.flat().join(", ")}.`);
  }

  private platform(units: readonly Unit[]): Verdict {
    const promised = distinct(this.slice.targets.flatMap(({ platform }) => platform ?? []));
    const format = promised.length > 0 ? "mach-o" : "elf";
    if (this.slice.targets.length === 0) return notChecked("The manifest names none.");
    if (units.some((unit) => unit.format !== "unread" && unit.format !== format))
      return failed(format === "elf" ? "The library is for one of Apple's systems." : "The library is not in Mach-O.");
    if (format === "elf") return passed;
    const marked = units.filter(({ platforms }) => platforms.length > 0);
    if (marked.length === 0) return notChecked("No object in the library names its platform.");
    const wrong = marked.filter(({ platforms }) => !promised.every((each) => platforms.includes(each)));
    const found = distinct(
      wrong.flatMap(({ platforms, architecture }) => platforms.map((each) => `${each} (${architecture})`)),
    );
    return wrong.length === 0
      ? passed
      : failed(
          `The manifest has ${promised.join(", ")}, and ${wrong.length} of ${marked.length} objects are for ${found.join(", ")}.`,
        );
  }

  private get hasSwiftModule(): boolean {
    return this.slice.moduleFolders.some((folder) => this.filesIn(folder, /\.swiftmodule$/i).length > 0);
  }

  private headers(): string[] | Verdict {
    const { headerFolders } = this.slice;
    const headers = headerFolders.flatMap((folder) => this.filesIn(folder, /\.h(pp)?$/i));
    const missing = headerFolders.find((folder) => this.inside(folder) === undefined);
    if (this.hasSwiftModule && headers.length === 0) return [];
    if (missing !== undefined) return failed(`The bundle has no ${missing}.`);
    return headers.length > 0 ? headers : failed(`${headerFolders.join(", ")} holds no header.`);
  }

  private maps(): string[] {
    const { moduleMap, headerFolders } = this.slice;
    // clang looks in each folder of headers, and in those just inside it.
    return moduleMap === undefined
      ? headerFolders.flatMap((folder) => this.filesIn(folder, /^([^/]+\/)?module\.(module)?map$/i))
      : [this.inside(moduleMap) ?? []].flat();
  }

  private moduleMap(): Verdict {
    const { moduleMap = "module.modulemap among its headers", headerFolders } = this.slice;
    const maps = this.maps();
    if (maps.length === 0 && this.hasSwiftModule) return passed;
    if (maps.length === 0) return failed(`There is no ${moduleMap}, so Swift cannot import the library.`);
    for (const map of maps) {
      const text = readFileSync(map, "latin1").replace(/\/\/.*|\/\*[^]*?\*\//g, "");
      const shown = relative(this.root, map);
      if (!/\bmodule\s+[\w"]/.test(text)) return failed(`${shown} declares no module.`);
      const homes = [relative(this.root, dirname(map)), ...(/\bframework\s+module\b/.test(text) ? headerFolders : [])];
      const lost = [...text.matchAll(/(?<!exclude\s+)\bheader\s+"([^"]+)"/g)]
        .map(([, name = ""]) => Buffer.from(name, "latin1").toString())
        .find((name) => !homes.some((home) => this.inside(join(home, name))));
      if (lost !== undefined) return failed(`${shown} names the header ${lost}, which is not there.`);
    }
    return passed;
  }

  private async exports(parts: readonly Unit[][], headers: readonly string[]): Promise<Verdict> {
    const folders = this.slice.headerFolders.flatMap((folder) => this.inside(folder) ?? []);
    const declared = await this.declaring(headers, folders);
    if (typeof declared === "string") return notChecked(declared);
    if (declared.length === 0) return notChecked("The headers declare no C function.");
    for (const units of parts) {
      const symbols = new Set(units.flatMap((unit) => unit.symbols));
      const missing = declared.filter((name) => !symbols.has(name));
      if (missing.length === 0) continue;
      const architecture = units.find((unit) => unit.architecture)?.architecture;
      const names = missing.slice(0, mostShown).join(", ") + (missing.length > mostShown ? ", …" : "");
      const told = `For ${architecture}, ${missing.length} of the ${declared.length} declared functions are not exported: ${names}.`;
      if (units.some(({ format }) => format === "unread"))
        return notChecked(`${told} They may be in objects that are not read, such as bitcode.`);
      const isConditional =
        !this.isForAll && headers.some((path) => systemCondition.test(readFileSync(path, "latin1")));
      return isConditional && missing.length < declared.length
        ? notChecked(`${told} The headers have conditions, and may not declare them for this system.`)
        : failed(told);
    }
    return passed;
  }
}
