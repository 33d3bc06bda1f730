import { boltffi } from "./boltffi/subject.js";
import { cbindgen } from "./cbindgen/subject.js";
import { interoptopus } from "./interoptopus/subject.js";
import type { Subject } from "./subject.js";
import { swiftBridge } from "./swift-bridge/subject.js";
import { uniffiJava } from "./uniffi-java/subject.js";
import { uniffi } from "./uniffi/subject.js";
import { weaveffi } from "./weaveffi/subject.js";

// prettier-ignore
export const subjects: readonly Subject[] = [
  weaveffi,
  uniffi,
  uniffiJava,
  boltffi,
  swiftBridge,
  cbindgen,
  interoptopus,
];
