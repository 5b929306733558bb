export { ts } from "ts-morph"
export { absentSources } from "./discovery.ts"
export { ancestors, readText } from "./files.ts"
export { applyEdits, type Edit, originOf } from "./edits.ts"
export { bySubpath, compareSpecifiers, type Export, exportOf, type ImportWay, isSameExport } from "./effect-imports.ts"
export { encode } from "./encoding.ts"
export { standingOf } from "./git.ts"
export { InputError } from "./input-error.ts"
export { isJavaScript, lineOf, type Module } from "./module.ts"
export { type Entity, memberAccess, Names } from "./names.ts"
export {
  declaredNames,
  declaredRange,
  dependsOn,
  findInstalled,
  isAtLeast,
  type Package,
  readPackage,
} from "./packages.ts"
export { loadProject, locate } from "./load.ts"
export { isUnder, type Progress, Project } from "./project.ts"
export { findReferences, type ModuleReferences, type Reference } from "./references.ts"
export { atRevision } from "./revision.ts"
export {
  type Declaration,
  declarationsIn,
  hasExportModifier,
  importBindings,
  isImportBinding,
  lookUp,
  namespaceExports,
} from "./scopes.ts"
export { checkerFor } from "./declared-types.ts"
export { specifiersIn } from "./imports.ts"
export { indentationAt, quoted, type Style, Styles } from "./style.ts"
export {
  contains,
  type FunctionNode,
  functionOf,
  isBrokenOverLines,
  isFunction,
  isGlobal,
  isPlainTest,
  onlyResult,
  ownNodes,
  propertyName,
  returnsOf,
  some,
  unwrap,
} from "./syntax.ts"
export { isRunning } from "./journal.ts"
export { recover, type Recovery, writeAll } from "./transaction.ts"
export { standInFiles, type StandIns } from "./stand-ins.ts"
export type { TypeProblem } from "./check/type-problem.ts"
export type { Cause, Place } from "./check/findings.ts"
export { nodeAt } from "./check/known-errors.ts"
export { originsIn } from "./check/origins.ts"
export { type Advice, type Fallback, FallbackSearch, type Need } from "./check/search.ts"
export { TypeCheck } from "./check/type-check.ts"
export type { Holding, Home, ValueTypes } from "./check/value-types.ts"
export { listRemovals, removalOf, withoutUnusedImports } from "./removals.ts"
export { OLDEST_EFFECT, refuseOldEffect } from "./effect-version.ts"
export type { Obstacle } from "./compiler-fit.ts"
export { refuseObstacles, review } from "./review.ts"
export { findZod, ZOD_HOST } from "./zod-copy.ts"
export { asTypeImports, isInType } from "./type-imports.ts"
