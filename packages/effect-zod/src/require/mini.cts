import * as z from "zod/v4-mini"
import { commonJsEntry } from "../bridge.js"
import { wrappers } from "../from-zod.js"
import { zod4 } from "../zod4/dialect.js"
import { foreign } from "../zod4/foreign.js"
import type { Z } from "../zod4/library.js"

const tools = { ...z.core, object: z.object }

export = commonJsEntry(
  zod4(z, z.core.$constructor),
  wrappers(4, (schema: Z) => foreign(tools, schema)),
)
