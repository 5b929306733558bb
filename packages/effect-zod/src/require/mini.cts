import * as z from "zod/v4-mini"
import { commonJsEntry } from "../bridge.js"
import { zod4 } from "../zod4/dialect.js"

export = commonJsEntry(zod4(z))
