import { expect, test } from "vitest";
import { parseInterface } from "../../src/model/file/read.js";
import { exported, packageNames } from "../../src/subjects/weaveffi/styles/go-names.js";

test.each([
  ["user_id", "UserID"],
  ["ttl_seconds", "TTLSeconds"],
  ["HttpServer", "HTTPServer"],
  ["NOT_FOUND", "NotFound"],
  ["bindcheck_make_obj0", "BindcheckMakeObj0"],
  ["Code12Error", "Code12Error"],
])("%s is %s in Go", (name, expected) => {
  expect(exported(name)).toBe(expected);
});

test("error codes and free functions give way to the other names of the package", () => {
  const api = parseInterface(
    `format: 1
errors: [{ name: KvError, codes: [{ name: Missing, code: 1, message: m }, { name: Disk, code: 2, message: m }] }]
records: [{ name: DiskError, fields: [{ name: x, type: i32 }] }]
interfaces: [{ name: Store, constructors: [{ name: open }], statics: [{ name: count }] }]
functions: [{ name: open_store }, { name: check }, { name: add, throws: KvError }]`,
    "names.yml",
  );
  expect(Object.fromEntries(packageNames(api))).toEqual({
    "KvError.Missing": "MissingError",
    "KvError.Disk": "KvDiskError",
    "Store.open": "OpenStore",
    "Store.count": "StoreCount",
    open_store: "OpenStore_",
    check: "Check_",
    add: "Add",
  });
});
