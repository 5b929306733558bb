// Lets extracted code see its own place on disk, and makes its use of another host's globals known.
import path from "node:path"
import { pathToFileURL } from "node:url"
import type { Inventory } from "@zod-to-effect/inventory"
import { type Edit, lookUp, memberAccess, type Module, ts } from "@zod-to-effect/project"
import { placeOf } from "./place.ts"
import { HOOKS } from "./protocol.ts"

const HOST_GLOBALS = ["Bun", "Deno", "window", "document", "navigator", "localStorage", "chrome"]

/** Edits for `Bun` in `Bun.file`. A bare one is left, because it may be the operand of `typeof`. */
export function hostEdits(inventory: Inventory, statement: ts.Node): Array<Edit> {
  const { project } = inventory
  const { value: used } = inventory.referencesIn(project.moduleOf(statement)).used
  const edits: Array<Edit> = []
  const visit = (node: ts.Node): void => {
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit)
    const isOwner = HOST_GLOBALS.includes(node.text) && memberAccess(node.parent)?.object === node
    if (!isOwner || ts.isQualifiedName(node.parent) || ts.isPartOfTypeNode(node.parent.parent)) return
    const args = [node.text, placeOf(project, node)].map((text) => JSON.stringify(text))
    if (!isDefined(lookUp(node, node.text, "value")))
      edits.push(...replacing(node, `${HOOKS.global}(${args.join(", ")})`))
  }
  if (HOST_GLOBALS.some((name) => used.has(name))) visit(statement)
  return edits
}

/** Gives `import.meta` and the names of CommonJS the values that they have in the module itself. */
export function hostPrelude(inventory: Inventory, module: Module): Array<string> {
  const [filename, dirname] = [module.path, path.posix.dirname(module.path)]
  const meta = { url: pathToFileURL(filename).href, filename, dirname, path: filename, dir: dirname }
  const { used, declared } = inventory.referencesIn(module)
  const names = {
    __filename: JSON.stringify(filename),
    __dirname: JSON.stringify(dirname),
    require: `${HOOKS.require}(${JSON.stringify(filename)})`,
  }
  return [
    ...(module.text.includes("import.meta")
      ? [`Object.assign(import.meta, ${JSON.stringify(meta)}, { env: process.env });`]
      : []),
    ...Object.entries(names)
      .filter(([name]) => used.value.has(name) && !declared.get(name)?.some(isDefined))
      .map(([name, value]) => `const ${name} = ${value};`),
  ]
}

/** Puts `text` in the place of a name. It may hold a call, which not every such place takes as it is. */
export function replacing(node: ts.Node, text: string): Array<Edit> {
  const edit = (at: ts.Node, by: string): Edit => ({ start: at.getStart(), end: at.end, text: by })
  if (ts.isShorthandPropertyAssignment(node.parent)) return [edit(node, `${node.getText()}: ${text}`)]
  let top = node
  while (memberAccess(top.parent)?.object === top) top = top.parent
  const { parent } = top
  if (ts.isJsxOpeningLikeElement(parent) && parent.tagName === top) {
    // An element is only data here, so its name will do.
    const tags = ts.isJsxOpeningElement(parent) ? [top, parent.parent.closingElement.tagName] : [top]
    return tags.map((tag) => edit(tag, `x-${top.getText().replace(/\W/g, "-")}`))
  }
  if (ts.isNewExpression(parent) && parent.expression === top) return [edit(node, `(${text})`)]
  const whole = ts.isCallExpression(parent) && parent.expression === top ? parent : top
  return ts.isDecorator(whole.parent)
    ? [edit(node, `(${text}`), { start: whole.end, end: whole.end, text: ")" }]
    : [edit(node, text)]
}

export function isDefined(declaration: ts.Node | undefined): boolean {
  return (
    declaration !== undefined &&
    !(ts.getCombinedModifierFlags(declaration as ts.Declaration) & ts.ModifierFlags.Ambient)
  )
}
