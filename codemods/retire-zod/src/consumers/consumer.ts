import { type Edit, memberAccess, type Module, ts } from "@zod-to-effect/project"
import type { Census } from "../census.ts"
import type { FileEditor } from "../file-editor.ts"

/** An expression that gives a Zod schema today, and will give the Effect schema. */
export interface Use {
  readonly census: Census
  readonly module: Module
  /** With any parentheses, casts and `!` around it. */
  readonly node: ts.Expression
  /** `shape` is a record of schemas. */
  readonly kind: "schema" | "shape"
  /** The expressions, in any file, whose value it may have. Undefined if some are unknown. */
  readonly origins: ReadonlyArray<ts.Expression> | undefined
  /** Whether decoding may give an instance of a class. */
  readonly holdsClass: () => boolean
  /** What the users of a package see may change. */
  readonly removesPublic: boolean
}

/** Edits around the use's node, never inside it. An insertion at its start or end wraps it. `schema` is its new text. */
export type Rewrite = (file: FileEditor, schema: string) => Array<Edit>

/** Gives nothing for a use that is not of its kind, and throws `Stays` for one that needs Zod. */
export type Consumer = (use: Use) => Rewrite | undefined

export interface MethodCall {
  readonly name: string
  readonly node: ts.CallExpression
}

export function methodCall(receiver: ts.Node): MethodCall | undefined {
  const access = memberAccess(receiver.parent)
  const node = receiver.parent.parent
  return access?.object === receiver && ts.isCallExpression(node) && node.expression === receiver.parent
    ? { name: access.name, node }
    : undefined
}

/** Makes `node` the argument of an imported function. */
export function wrapping(node: ts.Node, specifier: string, name: string): Rewrite {
  return (file) => [
    { start: node.getStart(), end: node.getStart(), text: `${file.imported(specifier, name)}(` },
    { start: node.end, end: node.end, text: ")" },
  ]
}
