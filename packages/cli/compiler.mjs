// Stands for ts-morph in the bundle.
import { createRequire } from "node:module"

const common = createRequire(createRequire(import.meta.url).resolve("ts-morph"))("@ts-morph/common")

export const ts = { ...common.ts }
