// rules.test.ts and random-programs.test.ts hold their own schemas to the laws.
import fs from "node:fs"
import { expect, test } from "vitest"
import { checkLaws } from "./support/laws.mjs"
import { EXEMPTIONS } from "./support/laws/exemptions.mjs"
import { Workspace } from "./support/workspace.mjs"

test("the docs give each exemption with its reason", () => {
  const rows = fs.readFileSync(new URL("../docs/derivations.md", import.meta.url), "utf8").split("\n")
  const isIn = ({ helper, reason }) => rows.some((row) => row.includes(`| ${helper} `) && row.includes(reason))
  expect(EXEMPTIONS.filter((exemption) => !isIn(exemption))).toEqual([])
})

test("the laws catch a schema that only decodes right", () => {
  const files = {
    "a.ts": 'import { z } from "zod"\nexport const atSchema = z.coerce.date()\nexport const siteSchema = z.url()\n',
  }
  const project = new Workspace(files, { git: false }).write({
    "a.ts": `import { Schema, SchemaGetter } from "effect"
export { atSchema, siteSchema } from "./.laws/old/a.ts"
const decoding = (to, decode) => Schema.decodeTo(to, { decode: SchemaGetter.transform(decode), encode: SchemaGetter.passthrough() })
export const At = Schema.Unknown.pipe(decoding(Schema.Date, (input) => new Date(input)))
export const Site = Schema.String.check(Schema.makeFilter((text) => URL.canParse(text))).pipe(decoding(Schema.String, String))`,
  })
  const schemas = ["At", "Site"].map((effectName) => ({
    file: "a.ts",
    name: `${effectName.toLowerCase()}Schema`,
    status: "migrated",
    effectName,
  }))
  const { broken } = checkLaws(project, files, schemas)
  project.remove()
  expect(broken.map(({ name, law }) => `${name} ${law}`)).toEqual([
    "atSchema json",
    "siteSchema refuses",
    "siteSchema arbitrary",
  ])
})
