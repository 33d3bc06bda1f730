import { expect, test } from "vitest";
import { whyInexpressible } from "../../src/model/features.js";
import { parseInterface } from "../../src/model/file/read.js";
import { resolveSubject } from "../../src/subjects/resolve.js";

const [theirs, ours] = [/^The subject cannot express it/, /^bindcheck does not try it with this subject/];

test.each([
  ["swift-bridge", '{ name: f, return: "{string:i32}" }', theirs],
  ["weaveffi", "{ name: f, params: [{ name: a, type: i32, default: 1 }] }", ours],
  ["uniffi", "{ name: f, params: [{ name: a, type: bytes, default: [1] }] }", ours],
  ["swift-bridge", "{ name: f, doc: Text }", ours],
])("%s, %s: the gap is put down to the subject only where it is known to be its own", (subject, declared, whose) => {
  const api = parseInterface(`format: 1\nfunctions: [${declared}]`, "the test's interface");
  expect(whyInexpressible(api, resolveSubject(subject).dialect.capabilities)).toMatch(whose);
});
