import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { type TestContext, expect, test } from "vitest";
import { type CheckChoices, check, exitCodeOf, summaryOf } from "../../src/index.js";
import type { Config } from "../../src/config.js";
import type { Report } from "../../src/model/results/report.js";
import { bindcheck } from "../cli/in-process.js";
import { caseFile, requireLanes } from "../lanes/support.js";
import { put, scratch } from "../report/samples.js";

async function checked(context: TestContext, choices: Config & CheckChoices) {
  const out = choices.out ?? scratch();
  const report = await check({
    languages: ["python"],
    values: 4,
    checks: ["generate", "build", "value"],
    ...choices,
    out,
  });
  expect(report.errors).toEqual([]);
  requireLanes(context, report);
  return report;
}

const verdicts = ({ declarations = [] }: Report) =>
  Object.fromEntries(declarations.map(({ name, verdict }) => [name, verdict]));

test("each function has its verdict, and a baseline accepts only the functions that it lists", async (context) => {
  const [out, path] = [scratch(), caseFile("own-api.yml")];
  const report = await checked(context, { path, out });
  expect(verdicts(report)).toEqual({ find_user: "failed", ban_users: "failed", watch: "failed", ping: "passed" });
  expect(exitCodeOf(report)).toBe(1);

  const known = join(scratch(), "baseline.json");
  expect((await bindcheck(out, "baseline", "write", known, "--out", out)).exitCode).toBe(0);
  const more = `${readFileSync(path, "utf8")}  - { name: invite, params: [{ name: ids, type: "[UserId]" }] }\n`;
  const later = await checked(context, { path: put(join(scratch(), "api.yml"), more), known });
  const unaccepted = later.declarations!.filter(({ verdict, accepted }) => verdict === "failed" && !accepted);
  expect(unaccepted.map(({ name }) => name)).toEqual(["invite"]);
});

test("a refusal is shown in the generator's words", async (context) => {
  const report = await checked(context, { path: caseFile("field-type.yml") });
  expect(verdicts(report)).toEqual({ echo_mail: "failed" });
  expect(summaryOf(report, "out")).toMatch(/reserved|keyword/);
});

test("a UDL file is read by UniFFI", async (context) => {
  const udl = `namespace shop { [Throws=ShopError] Item? find(u32 id, optional string tag = "a\\tb"); };
    dictionary Item { string name; i32 stock = -2; };
    [Error] enum ShopError { "Gone" };
    interface Cart { constructor(); u8 count(); };`;
  const report = await checked(context, { path: put(join(scratch(), "shop.udl"), udl) });
  expect(verdicts(report)).toEqual({ find: "failed", "Cart.new": "passed", "Cart.count": "passed" });
  expect(report.causes).toMatchObject([{ id: "uniffi/default-unescaped" }]);
});

test("a crate is built and loaded, none of its functions is called, and its folder stays as it is", async (context) => {
  const path = scratch();
  const manifest = `[package]\nname = "my-shop"\nversion = "0.1.0"\nedition = "2021"
[dependencies]\nuniffi = { version = "=0.33.0", optional = true, default-features = false, features = ["macro-scaffolding"] }\n[features]\nmobile = ["dep:uniffi"]\n`;
  put(join(path, "Cargo.toml"), manifest);
  put(
    join(path, "src/lib.rs"),
    `uniffi::setup_scaffolding!();
    #[derive(uniffi::Record)] pub struct Item { name: String }
    #[uniffi::export] pub fn find(_id: u32) -> Option<Item> { std::process::abort() }`,
  );
  const report = await checked(context, { path });
  expect(verdicts(report)).toEqual({ find: "passed" });
  expect(report.project!.map(({ step, verdict }) => `${step} ${verdict}`)).toEqual(
    ["generate", "compile", "load", "determinism"].map((step) => `${step} passed`),
  );
  expect(readdirSync(path).sort()).toEqual(["Cargo.toml", "src"]);
});

test("a WeaveFFI crate is read with the features, targets and names of its configuration", async (context) => {
  const root = scratch();
  const files = {
    "core/Cargo.toml": '[package]\nname = "shop-core"\nversion = "0.1.0"\nedition = "2021"\n',
    "core/src/lib.rs": "pub fn stop() -> ! { std::process::abort() }",
    "ffi/Cargo.toml": `[package]\nname = "my-shop"\nversion = "0.1.0"\nedition = "2021"\n[features]\nsales = []
[dependencies]\nweaveffi = "=0.26.0"\nshop-core = { path = "../core" }\n`,
    "ffi/weaveffi.toml": `[project]\ntargets = ["c", "python"]\n[build]\nfeatures = ["sales"]
[generators.python]\nimport_name = "shopping"\n`,
    "ffi/src/lib.rs": `weaveffi::export_runtime!();
    #[cfg(feature = "sales")] #[weaveffi::export] pub fn total(_prices: Vec<u32>) -> u64 { shop_core::stop() }`,
  };
  for (const [name, text] of Object.entries(files)) put(join(root, name), text);
  const report = await checked(context, { path: join(root, "ffi"), languages: undefined, checks: undefined });
  expect(report.declarations!.map(({ name, language, verdict }) => `${name} ${language} ${verdict}`)).toEqual([
    "total c passed",
    "total python passed",
  ]);
  expect(report.project!.filter(({ verdict }) => verdict !== "passed")).toEqual([]);
  expect(report.project!.filter(({ step }) => step === "layout")).toMatchObject([{ language: "c" }]);
});
