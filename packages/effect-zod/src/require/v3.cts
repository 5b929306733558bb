import * as z from "zod/v3"
import { commonJsEntry } from "../bridge.js"
import { zod3 } from "../zod3/dialect.js"

export = commonJsEntry(zod3(z))
