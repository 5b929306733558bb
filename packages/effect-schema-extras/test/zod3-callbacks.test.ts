import { Schema } from "effect"
import { expect, test } from "vitest"
import { refine, transform, withErrorMap, withMessage } from "../src/v3.ts"

test("a transform's thenable is awaited before the next step", async () => {
  // oxlint-disable-next-line unicorn/no-thenable
  const query = (text) => ({ then: (resolve) => resolve(text.length) })
  const Length = Schema.String.pipe(
    transform(query),
    refine((length) => length === 2),
  )
  expect(await Schema.decodeUnknownPromise(Length)("ab")).toBe(2)
})

test("a schema's error map words its checks, by Zod 3's codes", () => {
  const Name = Schema.String.pipe(withMessage(({ code }) => ({ message: code }))).check(
    withErrorMap(Schema.isMinLength(2)),
    withErrorMap(Schema.isPattern(/^a/)),
  )
  expect(() => Schema.decodeUnknownSync(Name)("a")).toThrow("too_small")
  expect(() => Schema.decodeUnknownSync(Name)("bb")).toThrow("invalid_string")
})
