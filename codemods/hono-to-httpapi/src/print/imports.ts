// Carries code into a new file, with the imports that it needs there.
import path from "node:path"
import { effectOf, hasFixedExports, type Inventory, isAssigned, statementOf, type Unit } from "@zod-to-effect/inventory"
import {
  applyEdits,
  bySubpath,
  compareSpecifiers,
  type Edit,
  type Export,
  exportOf,
  isImportBinding,
  memberAccess,
  type Module,
  type Project,
  ts,
} from "@zod-to-effect/project"
import { Obstacle } from "../route.ts"

interface Import extends Export {
  readonly attributes?: string
  readonly isType?: boolean
}

/** How `from` would name the file `to`, in the manner of `model`, or of a file beside it if it has no relative import. */
export function specifierOf(project: Project, from: string, to: string, model: Module): string {
  const { options } = project.configs.of(model.path)
  const relativeIn = ({ source }: Module): Array<string> =>
    source.statements
      .filter(ts.isImportDeclaration)
      .map(({ moduleSpecifier }) => moduleSpecifier.getText())
      .filter((text) => /^.\./.test(text))
  const isExample = (one: Module): boolean =>
    project.configs.of(one.path).options === options && relativeIn(one).length > 0
  const relative = relativeIn(isExample(model) ? model : ([...project.modules.values()].find(isExample) ?? model))
  const { module = ts.ModuleKind.ESNext } = options
  const isNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext
  const end = relative.some((text) => /\.tsx?.$/.test(text))
    ? "$&"
    : isNode || relative.some((text) => /\.js.$/.test(text))
      ? ".$1js"
      : ""
  return dotted(path.posix.relative(path.posix.dirname(from), to.replace(/\.([cm]?)[jt]sx?$/, end)))
}

function dotted(relative: string): string {
  return /^\.\.(\/|$)/.test(relative) ? relative : `./${relative}`
}

/** The statements that give the new file `file` some modules of one of Effect's barrels. */
export function effectImports(project: Project, file: string, barrel: string, names: ReadonlyArray<string>): string {
  return project.effectImports.wayOf(file) === "root"
    ? `import { ${names.join(", ")} } from "${barrel}"`
    : names.map((name) => `import * as ${name} from "${barrel}/${name}"`).join("\n")
}

export class Imports {
  /** Declarations that have to be exported for this file. */
  readonly toExport = new Set<ts.Node>()
  /** Locals of other functions that the code gets under their own names. */
  readonly given = new Set<ts.Node>()
  readonly #inventory: Inventory
  readonly #file: string
  readonly #taken: Set<string>
  readonly #imports = new Map<string, Import & { local: string }>()

  constructor(inventory: Inventory, file: string, reserved: Iterable<string>) {
    this.#inventory = inventory
    this.#file = file
    this.#taken = new Set(reserved)
  }

  /** A name that nothing else in the file has, nor any word of `beside`. */
  free(wanted: string, beside = ""): string {
    let name = wanted
    for (let count = 2; this.#taken.has(name) || (name !== wanted && beside.includes(name)); count++)
      name = wanted + count
    this.#taken.add(name)
    return name
  }

  /** The text of `node`, with `edits` of the caller's own. References inside a replaced range are left out. */
  copy(node: ts.Node, edits: ReadonlyArray<Edit> = []): string {
    const start = node.getStart()
    const text = node.getText()
    if (/\bimport\.meta\b|\b(import|require)\(\s*["'`]\.|\b__(dir|file)name\b/.test(text))
      throw new Obstacle(
        "its code depends on the file that it is in, by import.meta, __dirname or a relative import(). Move that into a function",
      )
    const renames = this.#inventory.referencesWithin(node).flatMap(({ node: use, binding, meaning }): Array<Edit> => {
      const isInside =
        binding?.getSourceFile() === node.getSourceFile() && binding.pos >= node.pos && binding.end <= node.end
      if (
        !binding ||
        isInside ||
        this.given.has(binding) ||
        edits.some((edit) => edit.start <= use.getStart() && use.end <= edit.end)
      )
        return []
      let first = use
      for (let access = memberAccess(first); access; access = memberAccess(first)) first = access.object
      const name = first.getText()
      if (isAssigned(first))
        throw new Obstacle(`it assigns to \`${name}\`, which another file cannot. Keep that value in an object`)
      const local = isImportBinding(binding)
        ? this.#add(this.#reimport(binding), name, text)
        : this.declared(binding, name, meaning === "type", text)
      const isShorthand = ts.isShorthandPropertyAssignment(first.parent)
      return local === name
        ? []
        : [{ start: first.getStart(), end: first.end, text: isShorthand ? `${name}: ${local}` : local }]
    })
    return applyEdits(
      text,
      [...edits, ...renames].map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
    )
  }

  /** The local name for an export of a package, or of a file that is yet to be written. */
  library(specifier: string, name: string, wanted = name, isType = false): string {
    return this.#add({ specifier, name, isType }, wanted, "")
  }

  /** The local name for a declaration at the top of a module. */
  declared(declaration: ts.Node, name: string, isType = false, beside = ""): string {
    const { project, names } = this.#inventory
    const module = project.moduleOf(declaration)
    const whole = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration
    if (!ts.isSourceFile(statementOf(whole).parent))
      throw new Obstacle(
        `it uses \`${name}\`, which is local to a function or namespace. Move it to the top of its file`,
      )
    const isIt = (exported: string): boolean => {
      const entity = names.exported(module, exported, isType ? "type" : "value")
      const isOnlyType = !isType && names.exportsOf(module).named.get(exported)?.every(ts.isTypeOnlyExportDeclaration)
      return entity?.kind === "declaration" && entity.node === declaration && !isOnlyType
    }
    const exported = [name, ...names.exportedNames(module)].find(isIt)
    if (!exported && !isType && hasFixedExports(project, module))
      throw new Obstacle(
        `it uses \`${name}\`, which its framework does not let that file export. Move it to another file`,
      )
    if (!exported) {
      this.toExport.add(statementOf(whole))
      // `finish` will put the Effect schema in its alias's place.
      if (!isType) this.#exposeTwin(this.#inventory.unitAt(declaration))
    }
    return this.#add({ specifier: this.specifierFor(module), name: exported ?? name, isType }, name, beside)
  }

  /** The local name for the Effect schema beside a Zod alias, from where the alias came if it is there too. */
  twin(declaration: ts.Node, alias: ts.Node): string {
    const { names, project } = this.#inventory
    const name = (declaration as ts.NamedDeclaration).name?.getText() ?? ""
    const binding = this.#inventory.referencesWithin(alias)[0]?.binding
    const source = binding && ts.isImportSpecifier(binding) ? binding.parent.parent.parent.moduleSpecifier : undefined
    const barrel = source && project.resolve(project.moduleOf(source), (source as ts.StringLiteral).text)
    const entity = barrel && names.exported(barrel, name, "value")
    return binding && entity?.kind === "declaration" && entity.node === declaration
      ? this.#add({ ...this.#reimport(binding), name }, name, "")
      : this.declared(declaration, name)
  }

  /** The schema codemod will turn each alias in `node` into its Effect schema, which it has to reach. */
  exposeTwins(node: ts.Node): void {
    for (const use of this.#inventory.referencesWithin(node)) this.#exposeTwin(this.#inventory.unitOf(use))
  }

  #exposeTwin(alias: Unit | undefined): void {
    const twin = effectOf(alias)
    if (twin && !/^export\b/.test(statementOf(twin).getText())) this.toExport.add(statementOf(twin))
  }

  specifierFor(module: Module): string {
    return specifierOf(this.#inventory.project, this.#file, module.path, module)
  }

  toString(): string {
    const groups = new Map<string, Array<Import & { local: string }>>()
    const isEffect = ({ specifier }: Import): boolean => /^effect($|\/)/.test(specifier)
    const imports = [...this.#imports.values()]
    const ofEffect = imports.filter(isEffect).sort((a, b) => compareSpecifiers(a.specifier, b.specifier))
    for (const one of [...ofEffect, ...imports.filter((other) => !isEffect(other))]) {
      const key = `${JSON.stringify(one.specifier)} ${one.attributes ?? ""}`
      groups.set(key, [...(groups.get(key) ?? []), one])
    }
    const lines = [...groups].flatMap(([from, all]) => {
      const named = all.filter(({ name }) => name !== "*" && name !== "default")
      const areTypes = named.every(({ isType }) => isType)
      const list = named.map(
        ({ name, local, isType }) =>
          `${isType && !areTypes ? "type " : ""}${name}${name === local ? "" : ` as ${local}`}`,
      )
      return [
        ...all
          .filter((one) => !named.includes(one))
          .map(
            ({ name, local, isType }) =>
              `import ${isType ? "type " : ""}${name === "*" ? "* as " : ""}${local} from ${from}`,
          ),
        ...(list.length > 0 ? [`import ${areTypes ? "type " : ""}{ ${list.sort().join(", ")} } from ${from}`] : []),
      ]
    })
    return lines.join("\n")
  }

  #add(wanted: Import, name: string, beside: string): string {
    const same = bySubpath(wanted)
    const key = `${same.specifier}\0${same.name}`
    const known = this.#imports.get(key)
    const local = known?.local ?? this.free(name, beside)
    const source = known ?? this.#inventory.project.effectImports.sourceOf(this.#file, wanted)
    this.#imports.set(key, { ...wanted, ...source, local, isType: wanted.isType === true && (known?.isType ?? true) })
    return local
  }

  #reimport(binding: ts.Node): Import {
    const declaration = ts.findAncestor(binding, ts.isImportDeclaration)
    if (!declaration) throw new Obstacle("it uses an `import … =`")
    const { specifier: text, name } = exportOf(binding as ts.ImportSpecifier)
    const target = path.posix.join(path.posix.dirname(binding.getSourceFile().fileName), text)
    return {
      specifier: text.startsWith(".") ? dotted(path.posix.relative(path.posix.dirname(this.#file), target)) : text,
      name,
      attributes: declaration.attributes?.getText() ?? "",
      isType: ts.isTypeOnlyImportDeclaration(binding),
    }
  }
}
