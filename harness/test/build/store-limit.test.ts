import { expect, test } from "vitest";
import { surplus } from "../../src/build/build-store.js";

const hour = 3_600_000;
const file = (name: string, megabytes: number, hours: number) => ({
  name,
  bytes: megabytes * 1e6,
  unusedMs: hours * hour,
});

test("a large build of the last run goes before the small ones of the run before it", () => {
  expect(surplus([file("drawn", 50, 1), file("known", 2, 3), file("names", 4, 3)], 52e6)).toEqual(["drawn"]);
});

test("what has long gone unused goes first, however small", () => {
  expect(surplus([file("stale", 2, 200), file("drawn", 50, 1)], 51e6)).toEqual(["stale"]);
});

test("nothing goes while all fits", () => {
  expect(surplus([file("drawn", 50, 1), file("known", 2, 3)], 52e6)).toEqual([]);
});
