import { spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { afterEach, beforeEach, describe, expect, test } from "vitest"
import { saveText } from "../src/save-text.ts"
import { recover, writeAll } from "../src/transaction.ts"

const OLD = { a: "old", b: "old" }
const NEW = { a: "new", b: "new", made: "folder", "made/c": "new" }

let root
const file = (name) => path.join(root, name)
const read = (name) => (fs.statSync(file(name)).isDirectory() ? "folder" : fs.readFileSync(file(name), "utf8"))
const contents = () => Object.fromEntries(fs.readdirSync(root, { recursive: true }).map((name) => [name, read(name)]))
const change = (name) => ({ path: file(name), before: Buffer.from("old"), after: Buffer.from("new") })

function reset() {
  fs.rmSync(root, { recursive: true })
  fs.mkdirSync(root)
  for (const name of ["a", "b"]) fs.writeFileSync(file(name), "old", { mode: 0o751 })
}

beforeEach(() => {
  root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "zod-to-effect-test-")))
  reset()
})
afterEach(() => fs.rmSync(root, { recursive: true }))

test("writes every file and leaves nothing behind", () => {
  writeAll(root, [change("a"), change("b")])
  expect(contents()).toEqual({ a: "new", b: "new" })
  expect(recover(root)).toBeUndefined()
})

test.each([
  ["is to be written", [["a", "b"], []]],
  ["was only read", [["a"], ["b"]]],
])("writes none if a file that %s has been edited", (_, [written, others]) => {
  fs.writeFileSync(file("b"), "edited")
  expect(() => writeAll(root, written.map(change), others.map(change))).toThrow("b: it was edited after it was read")
  expect(contents()).toEqual({ a: "old", b: "edited" })
})

test("writes neither through a link nor outside the root", () => {
  fs.symlinkSync(file("b"), file("link"))
  fs.symlinkSync(os.tmpdir(), file("away"))
  const added = (name) => ({ ...change(name), before: undefined })
  expect(() => writeAll(root, [change("a"), change("link")])).toThrow("it is a link")
  expect(() => writeAll(root, [change("a"), added("away/new/c")])).toThrow("behind a link")
  expect(() => writeAll(root, [change("a"), added("../zod-to-effect-test-c")])).toThrow("outside the project")
  expect([read("a"), read("b")]).toEqual(["old", "old"])
})

describe("a killed process", () => {
  const isKilled = (action, step) =>
    spawnSync(process.execPath, ["--import", "tsx", "interrupted-write.mjs", action, root, step], {
      cwd: import.meta.dirname,
    }).signal === "SIGKILL"
  /** The first step before which `a` and `made/c` are new, and `b` is not. */
  let halfway

  test("leaves all files old or all new once the next run has recovered, at any step", () => {
    const endings = new Set()
    for (let step = 2; isKilled("write", step); step++, reset()) {
      if (fs.existsSync(file("made/c")) && read("b") === "old") halfway ??= step
      const { wasComplete } = recover(root)
      endings.add(wasComplete)
      expect(contents(), `step ${step}`).toEqual(wasComplete ? NEW : OLD)
      for (const name of ["a", "b"]) expect(fs.statSync(file(name)).mode & 0o777).toBe(0o751)
    }
    expect(contents()).toEqual(NEW)
    expect([...endings]).toEqual([false, true])
  })

  test("is still undone if the recovery is killed too", () => {
    let step = 1
    for (; isKilled("write", halfway) && isKilled("recover", step); step++, reset()) {
      recover(root)
      expect(contents(), `step ${step}`).toEqual(OLD)
    }
    expect(step).toBeGreaterThan(4)
  })

  test("costs no edit that was made since", () => {
    isKilled("write", halfway)
    fs.writeFileSync(file("a"), "edited")
    const earlier = file("a.before-zod-to-effect")
    expect(recover(root)).toMatchObject({ restored: [file("made/c")], edited: [{ file: file("a"), earlier }] })
    expect(contents()).toEqual({ a: "edited", "a.before-zod-to-effect": "old", b: "old" })
  })
})

test("a saved text keeps the encoding, line ends, mode and links of its file", () => {
  fs.writeFileSync(file("a"), "\ufeffold\r\n", "utf16le")
  fs.symlinkSync(file("a"), file("link"))
  saveText(file("link"), "é\n")
  expect(fs.readFileSync(file("a"), "utf16le")).toBe("\ufeffé\r\n")
  expect(fs.statSync(file("a")).mode & 0o777).toBe(0o751)
  expect(fs.readdirSync(root)).toEqual(["a", "b", "link"])
})
