import { isUtf8 } from "node:buffer"

export interface Encoding {
  /** `latin1` stands for any single-byte code page: it carries each byte through unchanged. */
  readonly charset: "utf8" | "utf16le" | "utf16be" | "latin1"
  readonly hasBom: boolean
}

export interface Decoded {
  /** Without the byte-order mark. */
  readonly text: string
  readonly encoding: Encoding
}

const BOM = "\ufeff"

export function decode(bytes: Buffer): Decoded {
  const charset = detect(bytes)
  const text = charset === "utf16be" ? Buffer.from(bytes).swap16().toString("utf16le") : bytes.toString(charset)
  const hasBom = text.startsWith(BOM)
  return { text: hasBom ? text.slice(1) : text, encoding: { charset, hasBom } }
}

export function encode(text: string, { charset, hasBom }: Encoding): Buffer {
  const whole = hasBom ? BOM + text : text
  if (charset === "utf16be") return Buffer.from(whole, "utf16le").swap16()
  if (charset !== "latin1") return Buffer.from(whole, charset)
  // Text taken from another file may not fit the code page. An escape means the same in a string or a name.
  const escaped = whole.replace(/[\u0100-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
  return Buffer.from(escaped, "latin1")
}

function detect(bytes: Buffer): Encoding["charset"] {
  const [first, second] = bytes
  if (bytes.length % 2 === 0) {
    // Source text starts with an ASCII character, so a zero byte gives away UTF-16 that has no mark.
    if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf16le"
    if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf16be"
  }
  return isUtf8(bytes) ? "utf8" : "latin1"
}
