// What the runtime packages bring into a bundle under esbuild, which cannot shake a namespace that a module re-exports.
import fs from "node:fs"
import path from "node:path"
import { gzipSync } from "node:zlib"
import { build } from "esbuild"
import { afterAll, expect, test } from "vitest"
import { NEWEST, RELEASES, ROOT, Workspace } from "./support/workspace.mjs"

const projects = new Map()
afterAll(() => projects.forEach((project) => project.remove()))

function projectOn(zod) {
  if (!projects.has(zod)) {
    const project = new Workspace({}, { zod, git: false }).copyRuntime()
    // The tests' usual Effect is bundled already.
    fs.symlinkSync(
      fs.realpathSync(path.join(ROOT, "node_modules/effect")),
      project.path("node_modules/effect"),
      "junction",
    )
    projects.set(zod, project)
  }
  return projects.get(zod)
}

async function bundle(contents, zod = NEWEST) {
  const project = projectOn(zod)
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: project.dir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
    external: ["hono"],
    // It is one in webpack and Turbopack.
    logOverride: { "import-is-undefined": "error" },
  })
  const { text } = outputFiles[0]
  const held = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
    ([, { bytesInOutput }]) => bytesInOutput > 0,
  )
  return {
    read: (pattern) => Object.keys(metafile.inputs).filter((file) => pattern.test(file)),
    held: (pattern) =>
      held
        .map(([file]) => file)
        .filter((file) => pattern.test(file))
        .map((file) => path.basename(file)),
    kilobytes: gzipSync(text).length / 1000,
    run: () => project.spawn(process.execPath, ["--input-type=module"], { input: text }).stdout.trim(),
  }
}

const USER = `import * as Schema from "effect/Schema"
import { isEmail, withDefault } from "effect-schema-extras"
class User extends Schema.Class("User")({
  name: Schema.optionalKey(Schema.NonEmptyString),
  mail: Schema.String.check(isEmail()),
  age: Schema.Number.pipe(withDefault(1)),
}) {}
`
const bridged = (entry) => `${USER}import { zod } from "${entry}"
console.log(zod(User).safeParse({ mail: "a" }).error.issues.map(({ message }) => message).join())`

test("no entry of a runtime package imports the root of Effect", async () => {
  const entries = ["effect-zod", "effect-schema-extras", "effect-schema-openapi"].flatMap((name) =>
    Object.keys(JSON.parse(projectOn(NEWEST).read(`node_modules/${name}/package.json`)).exports)
      .filter((subpath) => subpath !== "./package.json")
      .map((subpath) => path.posix.join(name, subpath)),
  )
  const { read } = await bundle(entries.map((entry, at) => `export * as _${at} from "${entry}"`).join("\n"))
  expect(read(/effect\/dist\/Schema\.js$/)).toHaveLength(1)
  expect(read(/effect\/dist\/index\.js$/)).toEqual([])
})

test.each([NEWEST, ...Object.keys(RELEASES).filter((version) => /^(3\.25|4\.3)\./.test(version))])(
  "on Zod %s the bridge brings one locale, and speaks it",
  async (zod) => {
    const { held, kilobytes, run } = await bundle(bridged("effect-zod"), zod)
    expect(held(/\/locales\//)).toEqual(["en.js"])
    expect(held(/from-zod|foreign/)).toEqual([])
    expect(kilobytes).toBeLessThan(90)
    expect(run()).toBe("Invalid email address")
  },
)

test("the bridge keeps a locale that was chosen before it loaded", async () => {
  projectOn(NEWEST).write({ "locale.js": 'import { config } from "zod"\nconfig({ localeError: () => "Nej" })' })
  expect((await bundle(`import "./locale.js"\n${bridged("effect-zod")}`)).run()).toBe("Nej")
})

test("the mini entry brings no locale and no JSON Schema", async () => {
  const { held, run } = await bundle(bridged("effect-zod/mini"))
  expect(held(/\/locales\/|json-schema|\/classic\//)).toEqual([])
  expect(run()).toBe("Invalid input")
})

test("a finished schema with Zod's errors holds no Zod, and one release's report", async () => {
  const { held, kilobytes } = await bundle(
    `${USER}import { parse } from "effect-schema-extras/report"\nparse(User, {})`,
  )
  expect(held(/\/zod\/|\/zod3\/|field-errors/)).toEqual([])
  expect(kilobytes).toBeLessThan(45)
})

test("toJsonSchema leaves out what reads Effect schemas as Zod's", async () => {
  const { held } = await bundle('export { toJsonSchema } from "effect-schema-openapi"')
  expect(held(/like-zod\/read\/|builder/)).toEqual(["zod3.js"])
})
