// Reading text files, for code that must not load the compiler.
export { isDeeperThan } from "./depth.ts"
export { ancestors, readText } from "./discovery.ts"
export { decode } from "./encoding.ts"
export { InputError } from "./input-error.ts"
export { saveText } from "./save-text.ts"
