import * as z from "zod/v3"
import { commonJsEntry } from "../bridge.js"
import { wrappers } from "../from-zod.js"
import { zod3 } from "../zod3/dialect.js"
import { foreign } from "../zod3/foreign.js"

export = commonJsEntry(
  zod3(z),
  wrappers(3, (schema: z.ZodTypeAny) => foreign(z, schema)),
)
