import { describe, expect, test } from "vitest";
import { check, plant, referenceFiles } from "./support.js";

/** Each is a substitution in the generated headers. */
const plants = [
  {
    fault: "a wrong value",
    edit: String.raw`s/return \(int32_t\)probe_reader_get_u32\(r\)/$& ^ 1/`,
    finding: { check: "value", title: expect.stringContaining("returned") },
  },
  {
    fault: "a leak",
    edit: String.raw`s/probe_run_free\(run\);//g`,
    finding: { check: "ownership", title: "Rust's memory is never freed" },
  },
  {
    fault: "a double free",
    edit: String.raw`s/probe_run_free\(run\);/$& $&/g`,
    finding: { check: "ownership", title: "a block is freed twice" },
  },
  {
    fault: "a header that the library's contract refuses",
    file: "probe.h",
    edit: String.raw`s/(\{probe_contract_\w+, )(0x\w+, "[A-Z])/$1~$2/`,
    finding: { check: "build", detail: expect.stringContaining("the library and the header differ") },
  },
  {
    fault: "a leak of the C heap",
    edit: String.raw`s/free\(w->ptr\);//`,
    finding: { check: "ownership", title: "memory of the C heap is never freed" },
    // The heap watcher needs glibc.
    except: process.platform === "linux" ? ["c-windows"] : ["c", "c-static", "c-windows"],
  },
];

describe.each(["c", "c-static", "c-windows"])("WeaveFFI to %s", (language) => {
  const languages = [language];

  test("passes the reference interfaces", async (context) => {
    const { findings, lanes } = await check(context, { languages, idl: referenceFiles });
    expect(findings).toEqual([]);
    expect(lanes[0]?.signatures).toBeGreaterThan(40);
  });

  test("is silent on the control", async (context) => {
    const { findings, lanes } = await check(context, { languages, values: 32 });
    expect(findings).toEqual([]);
    expect(lanes).toMatchObject([{ signatures: 2, calls: 64 }]);
  });

  test.for(plants.filter(({ except }) => !except?.includes(language)))("catches $fault", async (planted, context) => {
    const { file = "probe_buffer.h", edit, finding } = planted;
    const { findings } = await check(context, { languages, postGenerate: plant(file, edit), shrink: false });
    expect(findings).toMatchObject([finding]);
  });
});
