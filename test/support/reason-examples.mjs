// For each reason to keep a schema, a project in which `Subject` gets it. The pages in docs/reasons show them.
const zod = 'import { z } from "zod"\n\n'
const one = (code) => ({ files: { "schema.ts": `${zod}${code}\n` } })

export const REASON_EXAMPLES = {
  dependency: one("const Handler = z.function()\nexport const Subject = z.object({ run: Handler })"),
  "outside-paths": {
    paths: ["schema.ts"],
    files: {
      "id.ts": `${zod}export const Id = z.string()\n`,
      "schema.ts":
        'import { z } from "zod"\nimport { Id } from "./id"\n\nexport const Subject = z.object({ id: Id })\n',
    },
  },
  "external-schema": {
    files: {
      "schema.ts":
        'import { z } from "zod"\nimport { jwtSchema } from "some-library"\n\nexport const Subject = z.object({ token: jwtSchema })\n',
    },
  },
  inline: one(
    "export function parse(body: unknown) {\n  const Subject = z.object({ id: z.string() })\n  return Subject.parse(body)\n}",
  ),
  dynamic: one("export let Subject = z.string()\nif (Date.now() > 0) Subject = Subject.min(1)"),
  unsupported: one("export const Subject = z.promise(z.string())"),
  "release-quirk": one('export const Subject = z.tuple([z.string(), z.string().default("b")])'),
  "mixed-releases": {
    files: {
      "id.ts": 'import { z } from "zod/v3"\n\nexport const Id = z.string()\n',
      "schema.ts":
        'import { z } from "zod"\nimport { Id } from "./id"\n\nexport const Subject = z.object({ id: Id })\n',
    },
  },
  "async-check": one('export const Subject = z.string().refine(async (name) => name !== "taken")'),
  "zod-callback": one("export const Subject = z.string().catch((context) => context.error.message)"),
  "factory-argument": one(
    'function rest<T extends z.ZodType>(item: T) {\n  return z.object({ item: item.optional() })\n}\nexport const Subject = rest(z.string().default("a"))',
  ),
  recursion: one("export const Subject: z.ZodType<unknown> = z.array(z.lazy(() => Subject)).optional()"),
  "effect-schema": {
    files: {
      "schema.ts": `import { Schema } from "effect"
import { withZod } from "effect-zod"
import { z } from "zod"

const Base = Schema.Struct({ name: Schema.String })
const User = Base.mapFields((fields) => ({ ...fields, id: Schema.Int })).pipe(withZod)
export const Subject = z.array(User.zod.partial())
`,
    },
  },
  "hand-written-zod": {
    files: {
      "schema.ts": `import { Schema } from "effect"
import { z } from "zod"

const Id = Object.assign(Schema.String.annotate({}), { zod: z.string().startsWith("id_") })
export const Subject = z.object({ id: Id.zod })
`,
    },
  },
  mocked: {
    files: {
      "id.ts": `${zod}export const Id = z.string()\n`,
      "schema.test.ts": 'import { vi } from "vitest"\n\nvi.mock("./id")\n',
      "schema.ts":
        'import { z } from "zod"\nimport { Id } from "./id"\n\nexport const Subject = z.object({ id: Id })\n',
    },
  },
  "unseen-callers": {
    files: {
      "all.ts": 'import * as schemas from "./schema"\n\nexport const all = Object.values(schemas)\n',
      "schema.ts": `${zod}export const Subject = z.string()\n`,
    },
  },
  "file-kind": {
    files: {
      "schema.cjs": 'const { z } = require("zod")\n\nconst Subject = z.string()\nmodule.exports = { Subject }\n',
    },
  },
  "type-error": one("export const Subject = z.email()\nexport const format: z.ZodEmail[] = [Subject]"),
  differs: {
    flags: ["--verify"],
    ...one("export const Subject = z.string().transform((_, context) => Object.keys(context))"),
  },
  directive: one("// zod-to-effect-keep: the form library reads its internals\nexport const Subject = z.string()"),
}
