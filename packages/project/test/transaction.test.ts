import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { afterEach, beforeEach, expect, test } from "vitest"
import { recover, writeAll } from "../src/index.ts"

let root
const file = (name) => path.join(root, name)
const contents = () =>
  Object.fromEntries(fs.readdirSync(root).map((name) => [name, fs.readFileSync(file(name), "utf8")]))
const change = (name) => ({ path: file(name), before: Buffer.from("old"), after: Buffer.from("new") })

beforeEach(() => {
  root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "zod-to-effect-test-")))
  for (const name of ["a", "b"]) fs.writeFileSync(file(name), "old")
})
afterEach(() => fs.rmSync(root, { recursive: true }))

test("writes every file and leaves nothing behind", () => {
  writeAll(root, [change("a"), change("b")])
  expect(contents()).toEqual({ a: "new", b: "new" })
  expect(recover(root)).toBeUndefined()
})

test("writes none if one was edited after it was read", () => {
  fs.writeFileSync(file("b"), "edited")
  expect(() => writeAll(root, [change("a"), change("b")])).toThrow("b: it was edited after it was read")
  expect(contents()).toEqual({ a: "old", b: "edited" })
})

test("does not write through a link", () => {
  fs.symlinkSync(file("b"), file("link"))
  expect(() => writeAll(root, [change("a"), change("link")])).toThrow("it is a link")
  expect(contents()).toEqual({ a: "old", b: "old", link: "old" })
})
