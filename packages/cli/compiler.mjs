// Stands for ts-morph in the bundle, where the path is that from dist.
import { createRequire } from "node:module"

export const ts = { ...createRequire(import.meta.url)("./carried/@ts-morph/common/dist/typescript.js") }
