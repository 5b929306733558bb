import fs from "node:fs"
import path from "node:path"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { relocated } from "../packages/cli/src/format/lines.ts"
import { ROOT, Workspace } from "./support/workspace.mjs"

const SOURCE = `import { z } from 'zod';

export const Note = z.object({
  text: z.string().min(1).max(200),
  tags: z.array(z.enum(['home', 'work'])),
});
export const read = (v: object) => Note.parse(v);
`
const UGLY = "export const   ugly = [ 1,2 ]\n"
const STYLE = '{ "singleQuote": true, "printWidth": 50, "bracketSpacing": true, "trailingComma": "none" }'
const CLEAN = SOURCE.replace("])),", "]))")
const DIRECTIVE = `${CLEAN}// @ts-expect-error\nconsole.log(Note.parse('abcdefghijklmnopq'), no);\n`
const PLUGIN = `console.log("noise"); module.exports = {}`
const within = (dir, files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`${dir}/${name}`, text]))

describe("a workspace with several formatters", () => {
  let project, report, diff, plain
  const check = (tool, dir, ...files) =>
    project.spawn(process.execPath, [path.join(ROOT, "node_modules", tool), "--check", ...files], {
      cwd: project.path(dir),
    }).status
  const PRETTIER = "prettier/bin/prettier.cjs"
  const warningsIn = (dir) => report.warnings.filter(({ kind, file }) => kind === "formatter" && file.startsWith(dir))

  beforeAll(() => {
    project = new Workspace({
      ...within("pretty", {
        ".prettierrc": STYLE.replace(
          "{",
          '{ "plugins": ["./plugin.cjs"], "overrides": [{ "files": "tabs.ts", "options": { "useTabs": true } }],',
        ),
        "plugin.cjs": PLUGIN,
        ".prettierignore": "ignored.ts\n",
        ".editorconfig": "[wide.ts]\nindent_style = space\nindent_size = 4\n",
        "biome.json": "{}",
        "clean.ts": CLEAN,
        "tabs.ts": CLEAN.replaceAll("  ", "\t"),
        "wide.ts": CLEAN.replaceAll("  ", "    "),
        "ugly.ts": CLEAN + UGLY,
        "ignored.ts": CLEAN,
        "directive.ts": DIRECTIVE,
        "windows.ts": Buffer.from(`\ufeff${CLEAN.replaceAll("\n", "\r\n")}`, "utf16le"),
      }),
      ...within("ox", {
        "package.json": '{ "devDependencies": { "prettier": "3" } }',
        ".oxfmtrc.json": STYLE.replace("{", '{ "ignorePatterns": ["ignored.ts"],'),
        "src/[id].ts": CLEAN,
        "src/ugly.ts": CLEAN + UGLY,
        "src/ignored.ts": CLEAN,
      }),
      ...within("script", {
        "package.json": '{ "scripts": { "format": "prettier --config=style.json --write ." } }',
        "style.json": STYLE,
        "clean.ts": CLEAN,
      }),
      ...within("missing", { "biome.json": "{}", "clean.ts": CLEAN }),
      ...within("broken", { ".prettierrc": '{ "plugins": ["./absent.cjs"] }', "clean.ts": CLEAN }),
      "none/clean.ts": CLEAN,
    })
    for (const name of ["prettier", "oxfmt"])
      fs.symlinkSync(
        fs.realpathSync(path.join(ROOT, "node_modules", name)),
        project.path("node_modules", name),
        "junction",
      )
    const files = project.json("migrate", "--no-check", "--no-format", "--write").files
    plain = Object.fromEntries(files.map((file) => [file, project.read(file)]))
    project.git("checkout", ".")
    diff = project.run("migrate", "--no-check").stdout
    expect(project.git("status", "--porcelain", "--ignored")).toBe("!! node_modules/\n")
    report = project.json("migrate", "--no-check", "--write")
  }, 120_000)
  afterAll(() => project.remove())

  test("files that passed still pass", () => {
    const files = ["pretty/clean.ts", "pretty/tabs.ts", "pretty/wide.ts", "ox/src/[id].ts", "script/clean.ts"]
    expect(files.filter((file) => project.read(file) === plain[file])).toEqual([])
    expect(check(PRETTIER, "pretty", "clean.ts", "tabs.ts", "wide.ts")).toBe(0)
    expect(check(PRETTIER, "script", "--config=style.json", "clean.ts")).toBe(0)
    expect(check("oxfmt/bin/oxfmt", "ox", "src", "!src/ugly.ts")).toBe(0)
  })

  test.each([
    "pretty/ugly.ts",
    "pretty/ignored.ts",
    "ox/src/ugly.ts",
    "ox/src/ignored.ts",
    "none/clean.ts",
    "missing/clean.ts",
    "broken/clean.ts",
    "pretty/directive.ts",
  ])("%s is migrated but not formatted", (file) => {
    expect(project.read(file)).toBe(plain[file])
  })

  test("the encoding, the BOM and CRLF stay", () => {
    expect(fs.readFileSync(project.path("pretty/windows.ts"), "utf16le")).toBe(
      `\ufeff${project.read("pretty/clean.ts").replace("pretty/clean/", "windows/").replaceAll("\n", "\r\n")}`,
    )
  })

  test("warnings name the cause", () => {
    expect(
      warningsIn("")
        .map(({ file }) => file)
        .sort(),
    ).toEqual(["broken/.prettierrc", "missing/biome.json", "pretty/directive.ts"])
    expect(warningsIn("missing")[0].message).toContain("Biome is not installed")
    expect(warningsIn("broken")[0].message).toContain("absent.cjs")
  })

  test("the dry run shows what is written, and a second run changes nothing", () => {
    const added = project
      .git("diff", "pretty/clean.ts", "ox")
      .split("\n")
      .filter((line) => /^\+[^+]/.test(line))
    expect(added.length).toBeGreaterThan(10)
    expect(diff.split("\n")).toEqual(expect.arrayContaining(added))
    expect(project.json("migrate", "--no-check").files).toEqual([])
  })
})

test("a place in the new text follows its code", () => {
  const [before, after] = ["a(1)\nuse(User, User.zod)\nB.zod\n", "a(\n  1,\n)\nuse(\n  User,\n  User.zod,\n)\nB.zod\n"]
  const places = [
    { file: "a", line: 2, name: "User.zod" },
    { file: "a", line: 3, name: "other" },
    { file: "b", line: 2, name: "User.zod" },
  ]
  const found = relocated(places, new Map([["a", before]]), new Map([["a", after]]))
  expect(found.map(({ line }) => line)).toEqual([6, 8, 2])
})
