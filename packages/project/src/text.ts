// Reading, saving and showing text, for code that must not load the compiler.
export { assetExpression, importType } from "./assets.ts"
export { dataText, MAX_DEPTH, readBaselineFile, readDataText, refuseLarge, tooDeep, withinDepth } from "./data-files.ts"
export { ancestors } from "./files.ts"
export { codeSpan, inert, workflowCommand } from "./inert.ts"
export { InputError } from "./input-error.ts"
export { saveText } from "./save-text.ts"
