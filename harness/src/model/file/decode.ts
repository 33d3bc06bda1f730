import { refuseAt } from "./place.js";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32";

/** By the byte-order mark, or else by the zero bytes that UTF-16 puts beside every ASCII character. */
function encodingOf(bytes: Buffer): Encoding {
  const head = bytes.subarray(0, 4).toString("hex");
  if (/^(fffe0000|0000feff|(?!00)..000000|000000(?!00)..)/.test(head)) return "utf-32";
  if (/^(fffe|(?!00)..00)/.test(head)) return "utf-16le";
  return /^(feff|00(?!00))/.test(head) ? "utf-16be" : "utf-8";
}

function lineOfInvalidBytes(bytes: Buffer, encoding: Encoding): number {
  const decodes = (length: number): boolean => {
    try {
      new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, length), { stream: true });
      return true;
    } catch {
      return false;
    }
  };
  let [good, bad] = [0, bytes.length];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (decodes(middle)) good = middle;
    else bad = middle;
  }
  return new TextDecoder(encoding).decode(bytes.subarray(0, good)).split(/\r\n?|\n/).length;
}

export function decode(bytes: Buffer, file: string): string {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-32") return refuseAt(`${file}:1`, "the file is in UTF-32. Save it as UTF-8.");
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = lineOfInvalidBytes(bytes, encoding);
    return refuseAt(`${file}:${line}`, `these bytes are not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`);
  }
}
