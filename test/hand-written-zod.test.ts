// A `.zod` that effect-zod did not derive may check more than the Effect schema that carries it.
import { afterEach, expect, test } from "vitest"
import { Workspace } from "./support/workspace.mjs"

let project
afterEach(() => project.remove())

const IDS = `import { Schema } from "effect"
import { overrideZod, withStatics, zod } from "effect-zod"
import { z } from "zod"

const statics =
  <S extends object, M extends object>(make: (schema: S) => M) =>
  (schema: S): S & M =>
    Object.assign(schema, make(schema))
const prefixed = (prefix: string) => z.string().startsWith(prefix)
const Strict = Schema.String.check(Schema.isStartingWith("id_"))

export const Piped = Schema.String.pipe(
  Schema.brand("Piped"),
  statics((s) => ({
    first: s.make("any"),
    zod: prefixed("id_").pipe(z.custom<typeof s.Type>()),
  })),
)
export class Member {
  static readonly zod = z.string().startsWith("id_")
}
export const Renamed = Piped
export const Assigned = Object.assign(Schema.String.annotate({}), { zod: z.string().startsWith("id_") })
export const Other = Schema.String.pipe(withStatics(() => ({ zod: zod(Strict) })))
export const Narrowed = Schema.String.pipe(withStatics((s) => ({ zod: zod(s).startsWith("id_") })))
const Inner = Schema.String.pipe(overrideZod(z.string().startsWith("id_")))
export const Overridden = Schema.Union([Inner]).pipe(withStatics((s) => ({ zod: zod(s) })))
`
const NAMES = ["Piped", "Member", "Renamed", "Other", "Assigned", "Narrowed", "Overridden"]
const USERS = `import { z } from "zod"
import { ${NAMES.join(", ")} } from "./ids.ts"

${NAMES.map((name) => `export const With${name} = z.object({ id: ${name}.zod })`).join("\n")}
export const verdicts = ["x", "id_1"].map((id) => [
${NAMES.map((name) => `  With${name}.safeParse({ id }).success,\n  ${name}.zod.safeParse(id).success,`).join("\n")}
])
console.log(JSON.stringify(verdicts))
`
const verdicts = () => JSON.parse(project.compile().spawn(process.execPath, ["out/main.js"]).stdout)

test("its check survives migrate and finish, as a translation or in Zod", () => {
  project = new Workspace({ "src/ids.ts": IDS, "src/main.ts": USERS })
  project.installRuntime()
  const expected = [false, true].map((verdict) => NAMES.flatMap(() => [verdict, verdict]))
  expect(verdicts()).toEqual(expected)

  const { schemas } = project.json("migrate", "--write", "--inline")
  const users = schemas.filter(({ name }) => name.startsWith("With")).map(({ status, reason }) => reason ?? status)
  expect(users).toEqual([...Array(4).fill("migrated"), ...Array(3).fill("hand-written-zod")])
  expect(project.read("src/main.ts")).toContain("id: Piped.checked")
  expect(verdicts()).toEqual(expected)
  expect(project.json("migrate", "--inline", "--no-check").files).toEqual([])

  project.commit().json("finish", "--write")
  expect(project.read("src/main.ts")).toContain("safeDecode(Member.checked, id)")
  expect(project.read("src/ids.ts")).not.toContain("zod(s.checked)")
  expect(verdicts()).toEqual(expected)
  expect(project.typeErrors()).toEqual([])
})

test("a function named zod of another library is not the bridge", () => {
  project = new Workspace({
    "a.ts": `import { Schema } from "effect"
import { zod } from "other-bridge"
import { z } from "zod"

export class User extends Schema.Class<User>("User")({ id: Schema.String }) {
  static readonly zod = zod(this)
}
export const Team = z.object({ lead: User.zod })
export const parse = (input: unknown) => User.zod.parse(input)
`,
  })
  expect(project.json("migrate", "--no-check").schemas).toMatchObject([{ name: "Team", reason: "hand-written-zod" }])
  expect(project.json("finish", "--no-check").files).toEqual([])

  project.write({
    "node_modules/other-bridge/package.json": '{ "version": "1.0.0", "dependencies": { "effect-zod": "*" } }',
  })
  expect(project.json("migrate", "--no-check").schemas).toMatchObject([{ name: "Team", status: "migrated" }])
})
