// The application around a schema: its frameworks, compiler and mocks see what they saw before.
import { afterEach, expect, test } from "vitest"
import { ROOT, Workspace } from "./support/workspace.mjs"

let project
afterEach(() => project.remove())

const zod = 'import { z } from "zod"\n'
const NOTE = `${zod}const noteSchema = z.object({ text: z.string() })\n`
const SAVE = "export async function save(note: Note) { return noteSchema.parse(note) }\n"
const TYPE = "type Note = z.infer<typeof noteSchema>\n"
const node = (...args) => project.spawn(process.execPath, args)

test("no module comes to export a value where it exported a type, or where its framework reads each export", () => {
  const files = {
    "src/plain.ts": `${NOTE}/** A note. */\nexport ${TYPE}${SAVE}`,
    "src/listed.ts": `${NOTE}${TYPE}export { Note }\n${SAVE}`,
    "src/listed-as-type.ts": `${NOTE}${TYPE}export type { Note }\n${SAVE}`,
    "src/actions.ts": `"use server"\n${NOTE}export ${TYPE}${SAVE}`,
    "src/app/route.ts": `${NOTE}export ${TYPE}${SAVE}`,
    "src/+page.server.ts": `${zod}export const _noteSchema = z.object({ a: z.string() })\nexport type Note = z.infer<typeof _noteSchema>\n`,
    "src/note.stories.ts": 'export { Note } from "./shared.ts"\n',
    "src/shorthand.ts": `${zod}export const Id = z.string()\nexport const Row = z.object({ Id })\n`,
  }
  const shared = `${NOTE}export ${TYPE}export { noteSchema }\n`
  project = new Workspace({ ...files, "src/shared.ts": shared }).installRuntime()
  const paths = JSON.stringify(Object.keys(files).map((file) => file.replace(/^src(.*)ts$/, "./out$1js")))
  const script = `for (const file of ${paths}) console.log(file, Object.keys(await import(file)))`
  const exported = () => (project.compile(), node("--input-type=module", "-e", script).stdout)
  const before = exported()
  expect(before).toContain("./out/shorthand.js [ 'Id', 'Row' ]")

  const { schemas } = project.json("migrate", "--write", "--no-check")
  expect(schemas.filter(({ status }) => status !== "migrated")).toEqual([])
  expect(exported()).toBe(before)
  expect(project.read("src/plain.ts")).toMatch(/\/\*\* A note. \*\/\nclass Note [^]*\nexport type { Note }\n/)
  expect(project.typeErrors()).toEqual([])
})

test("decorator metadata stays what it was", () => {
  const compilerOptions = { strict: true, skipLibCheck: true, target: "es2023", module: "nodenext", types: [] }
  project = new Workspace({
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...compilerOptions, experimentalDecorators: true, emitDecoratorMetadata: true },
    }),
    "src/cat.ts": `${zod}export const newCatSchema = z.object({ name: z.string() })
export type NewCat = z.infer<typeof newCatSchema>
export const Cat = z.object({ id: z.string() })
export type Cat = z.infer<typeof Cat>
export const ownerSchema = z.object({ id: z.string() })
export const tagSchema = z.string()
export type Tag = z.infer<typeof tagSchema>
`,
    "src/main.ts": `${zod}import { Cat, NewCat, ownerSchema, Tag } from "./cat.js"
Object.assign(Reflect, { metadata: (key: string, types: unknown) => () => console.log(key, types) })
const Post: MethodDecorator = () => {}
export class Cats {
  @Post create(body: NewCat, owner: z.infer<typeof ownerSchema>, tag: Tag): Cat { return { id: tag + body.name + owner.id } }
}
`,
  }).installRuntime()
  const metadata = () => (project.compile(), node("out/main.js").stdout)
  const before = metadata()
  expect(before).toContain("[ [Function: Object], [Function: Object], [Function: String] ]")
  expect(project.json("migrate", "--write").schemas.map(({ status }) => status)).toEqual(Array(4).fill("migrated"))
  expect(metadata()).toBe(before)
})

test("mocks and spies keep working through migrate and finish", () => {
  const order = `${zod}export const Order = z.object({ id: z.string() })\nexport const Line = z.object({ n: z.number() })\n`
  const vitest = 'import { expect, test, vi } from "vitest"\n'
  project = new Workspace({
    "order.ts": order,
    "load.ts": `${zod}import { Line, Order } from "./order"
export const Cart = z.object({ order: Order })
export const Basket = z.object({ line: Line })
export const load = (raw: unknown) => [Order.parse(raw), Cart.safeParse({ order: raw }).success]
`,
    "load.test.ts": `${vitest}import { load } from "./load"
vi.mock("./order", async (original) => ({ ...(await original<object>()), Order: (await import("zod")).z.any() }))
test("mock", () => expect(load(1)).toEqual([1, true]))
`,
    "user.ts": `${zod}export const User = z.object({ id: z.string() })\nexport const read = (raw: unknown) => User.parse(raw)\n`,
    "user.test.ts": `${vitest}import { read, User } from "./user"
test("spy", () => {
  vi.spyOn(User, "parse").mockReturnValue({ id: "spied" })
  expect(read(1)).toEqual({ id: "spied" })
})
`,
  }).installRuntime()
  project.link("vitest", "../../node_modules/vitest")
  const { schemas } = project.json("migrate", "--write", "--no-check")
  expect(Object.fromEntries(schemas.map(({ name, status, reason }) => [name, reason ?? status]))).toMatchObject({
    Order: "migrated",
    Cart: "mocked",
    Basket: "migrated",
    User: "migrated",
  })
  project.commit().json("finish", "--write", "--no-check")
  expect(node(`${ROOT}/node_modules/vitest/vitest.mjs`, "run").stdout).toMatch(/Tests.*2 passed/)
})

test("a file for another platform keeps the names of the one that it replaces, and ES5 gets no class", () => {
  const info = `${zod}export const Info = z.object({ id: z.string() })\n`
  project = new Workspace({
    "tsconfig.json": '{ "compilerOptions": { "target": "es5", "module": "preserve" } }',
    "info.ts": info,
    "info.ios.ts": info,
    "use.ts": 'import { Info } from "./info"\nexport const info = Info.parse({})\n',
  })
  const { files, schemas } = project.json("migrate", "--no-check")
  expect(files).toEqual(["info.ios.ts", "info.ts"])
  expect(schemas).toMatchObject(Array(2).fill({ effectName: "InfoEffect", form: "constant" }))
})

test("the fields of an annotated copy can be read at import, in one run or in three", () => {
  const files = {
    "src/a.ts": `${zod}export const Base = z.object({ id: z.string() })\n`,
    "src/b.ts": 'import { Base } from "./a.ts"\nexport const Info = Base.describe("Info")\n',
    "src/c.ts": `${zod}import { Info } from "./b.ts"\nexport const Input = z.object({ id: Info.shape.id })\nconsole.log(Input.parse({ id: "a" }))\n`,
  }
  project = new Workspace(files).installRuntime()
  for (const runs of [["src"], Object.keys(files)]) {
    project.write(files)
    for (const target of runs) project.json("migrate", target, "--write", "--force", "--no-check")
    expect((project.compile(), node("out/c.js")).stdout).toBe("{ id: 'a' }\n")
  }
})

test("httpapi adds no export to a framework's route file, and exports whole a class that was only a type", () => {
  const app = (more) => `import { zValidator } from "@hono/zod-validator"
import { Hono } from "hono"
${NOTE}export ${TYPE}const app = new Hono()
app.get("/ping", (c) => c.json("pong"))
app.post("/notes", zValidator("json", noteSchema), (c) => c.json(c.req.valid("json")))
${more}
`
  project = new Workspace(
    {
      "package.json": '{ "type": "module", "workspaces": ["*"] }',
      "next/package.json": '{ "type": "module" }',
      "next/app/api/route.ts": app("export const GET = app.fetch"),
      "plain/package.json": '{ "type": "module" }',
      "plain/app.ts": app("export default app"),
    },
    { packages: ["hono", "@hono/zod-validator"] },
  ).installRuntime()
  project.json("migrate", "--write", "--no-check")
  const { routes } = project.commit().json("httpapi", "--write")
  expect(routes.map(({ file, status }) => `${file} ${status}`)).toEqual([
    "next/app/api/route.ts converted",
    "next/app/api/route.ts kept",
    "plain/app.ts converted",
    "plain/app.ts converted",
  ])
  expect(project.read("next/app/api/route.ts").match(/^export \w+ \w+/gm)).toEqual([
    "export type Note",
    "export const GET",
  ])
  expect(project.read("plain/app.ts")).toContain("export class Note")
})
