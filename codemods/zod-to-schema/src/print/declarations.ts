import {
  isExportedInPlace,
  ownerOf,
  statementOf,
  twinComment,
  type ZodStatic,
  zodStaticOf,
} from "@zod-to-effect/inventory"
import {
  type FunctionNode,
  functionOf,
  hasExportModifier,
  indentationAt,
  isJavaScript,
  type Style,
  ts,
} from "@zod-to-effect/project"
import type { Decision } from "../decide/plan.ts"
import { withRefAsIdentifier } from "../model/annotations.ts"
import {
  bridge,
  call,
  chain,
  type Code,
  entriesOf,
  generic,
  member,
  options,
  schema,
  sequence,
  source,
  text,
} from "../model/code.ts"
import type { Model } from "../model/model.ts"
import { abilitiesOf, type BridgeAbilities } from "./bridge-abilities.ts"
import { placeComments } from "./comments.ts"
import type { OwnedEdit, PrintContext } from "./context.ts"
import type { Imports } from "./imports.ts"
import { type Doc, Layout } from "./layout.ts"
import { removeStatement } from "./list-edits.ts"
import { Spelling } from "./spelling.ts"
import { builders } from "prettier/doc"

const { hardline, indent, join } = builders

/** Prints the Effect form of one unit, with what its Zod callers need, as edits to its file. */
export class DeclarationPrinter {
  readonly #decision: Decision
  readonly #context: PrintContext
  readonly #style: Style
  readonly #layout: Layout
  readonly #loose: ReadonlyArray<ts.CommentRange>
  readonly #replaced: ts.Node
  readonly #isTyped: boolean
  readonly #abilities: BridgeAbilities
  readonly #model: Model
  /** What its identifier is in Zod, where that is not an id. */
  readonly #nameAs: "ref" | "none" | undefined

  constructor(decision: Decision, context: PrintContext, imports: Imports, style: Style) {
    const { unit, reading, name, classId } = decision
    const { node } = unit
    const overrides = new Map(reading.overrides)
    if (ts.isFunctionDeclaration(node) && node.name) overrides.set(node.name, name)
    const isOneOfSeveral =
      ts.isVariableDeclaration(node) && (node.parent as ts.VariableDeclarationList).declarations.length > 1
    this.#replaced = unit.kind === "inline" || isOneOfSeveral ? node : statementOf(node)
    this.#decision = decision
    this.#context = context
    this.#style = style
    this.#isTyped = !isJavaScript(unit.module)
    this.#abilities = abilitiesOf(context.inventory, unit.module, context.bridgeImport && imports.bridgeSpecifier(""))
    const { takesOptions } = this.#abilities
    const isRef = takesOptions && decision.hasOwnRef
    const model = (this.#model = isRef ? withRefAsIdentifier(decision.model) : decision.model)
    this.#nameAs = isRef ? "ref" : takesOptions && classId !== undefined && isUnnamed(model) ? "none" : undefined
    const code = classId === undefined ? model.code : this.#classBase(classId)
    const comments = placeComments(this.#replaced, sequence(code, ...(reading.annotation ?? [])), overrides)
    this.#loose = decision.zodForm === "original" ? [] : comments.loose
    this.#layout = new Layout(unit.module, style, new Spelling(context, imports, decision, overrides), comments)
  }

  edits(): Array<OwnedEdit> {
    const { unit, zodForm } = this.#decision
    const replaced = this.#replaced
    const start = replaced.getStart()
    const comments = this.#loose.map((comment) => [this.#layout.comment(comment), hardline])
    const render = (doc: Doc): string => this.#layout.render(doc, start)
    if (unit.kind === "inline") {
      const derived = call(this.#bridge("zod"), this.#decision.model.code)
      return [{ start, end: replaced.end, owner: unit, text: render(this.#layout.expression(derived, this.#loose)) }]
    }
    if (unit.kind === "static") return this.#staticEdits(comments)
    if (zodForm === "original") {
      const { end } = statementOf(unit.node)
      const lineEnd = end + (/^[ \t]*\/\/[^\r\n]*/.exec(unit.module.text.slice(end, end + 400))?.[0].length ?? 0)
      const twin = [hardline, hardline, twinComment(unit.name), hardline, this.#effectForm(true)]
      return [
        {
          start: lineEnd,
          end: lineEnd,
          owner: unit,
          text: this.#layout.render(twin, statementOf(unit.node).getStart()),
        },
      ]
    }
    const isStatement = replaced !== unit.node || ts.isFunctionDeclaration(replaced)
    const parts = [
      this.#effectForm(isStatement),
      ...(zodForm === "alias" ? [this.#alias(isStatement)] : []),
      ...this.#addedInterface(),
    ]
    const edit = {
      start,
      end: replaced.end,
      owner: unit,
      text: render([comments, join(isStatement ? hardline : ", ", parts)]),
    }
    return [edit, ...this.#typeAliasEdits()]
  }

  /** The member becomes the Effect form under a name of its own, and `zod` is derived from that. */
  #staticEdits(comments: Doc): Array<OwnedEdit> {
    const { unit, model, name } = this.#decision
    const { member, site } = zodStaticOf(this.#context.inventory.names, ownerOf(unit)) as Required<ZodStatic>
    const { semicolon } = this.#style
    const [start, value] = [member.getStart(), this.#layout.doc(model.code)]
    const edit = (doc: Doc): OwnedEdit => ({
      start,
      end: member.end,
      owner: unit,
      text: this.#layout.render([comments, doc], start),
    })
    if (!site.step) {
      const modifiers = unit.module.text.slice(start, member.name.getStart())
      const type = ts.isPropertyDeclaration(member) && member.type ? [": ", this.#layout.doc(source(member.type))] : ""
      const derived = ["zod", type, " = ", this.#layout.doc(this.#derived(`this.${name}`)), semicolon]
      const keywords = this.#isTyped ? "static readonly " : "static "
      return [edit([keywords, name, " = ", value, semicolon, hardline, modifiers, derived])]
    }
    const step = site.step as ts.CallExpression
    const next = call(source(step.expression), sequence("(s) => ({ zod: ", this.#derived(`s.${name}`), " })"))
    const isOnOwnLine = unit.module.text.slice(step.pos, step.getStart()).includes("\n")
    const text = this.#layout.render([",", isOnOwnLine ? hardline : " ", this.#layout.doc(next)], step.getStart())
    return [edit([name, ": ", value]), { start: step.end, end: step.end, owner: unit, text }]
  }

  #effectForm(isStatement: boolean): Doc {
    const { unit, model, name, classId } = this.#decision
    const exported = this.#isExported() ? "export " : ""
    if (classId !== undefined) return [exported, this.#class(classId)]
    if (ts.isFunctionDeclaration(unit.node))
      return [hasExportModifier(unit.node) ? "" : exported, this.#layout.doc(model.code)]
    const value =
      unit.kind === "schema"
        ? this.#bridged(this.#model.code)
        : unit.kind === "list" && this.#isTyped && isArrayLiteral(model.code)
          ? sequence(model.code, " as const")
          : model.code
    const declarator = [name, this.#annotation(), " = ", this.#layout.doc(value)]
    return isStatement ? [exported, this.#keyword(), declarator, this.#style.semicolon] : declarator
  }

  #classBase(classId: string): Code {
    const { name } = this.#decision
    const { struct = "", annotations = [] } = this.#model.asClass ?? {}
    const identifier = annotations.find(({ key }) => key === "identifier")
    // A bridge that takes no options would give the class's name to a component that had none.
    const anonymous = isUnnamed(this.#model) && !this.#nameAs ? entriesOf({ identifier: "undefined" }) : []
    const entries = [...anonymous, ...annotations.filter((entry) => entry !== identifier)]
    const factory: Code = {
      kind: "call",
      callee: this.#isTyped ? generic(schema("Class"), name) : schema("Class"),
      args: [identifier?.value ?? text(classId)],
      mayBreak: true,
    }
    const fields = typeof struct === "object" && struct.kind === "object" ? { ...struct, isBroken: true } : struct
    return call(factory, fields, entries.length > 0 ? { kind: "object", entries } : undefined)
  }

  #class(classId: string): Doc {
    const { name } = this.#decision
    const base = this.#classBase(classId)
    const statics = (): Doc => [
      this.#isTyped ? "static readonly zod = " : "static zod = ",
      this.#layout.doc(this.#derived("this")),
      this.#style.semicolon,
    ]
    return [
      "class ",
      name,
      " extends ",
      this.#layout.doc(base),
      " {",
      this.#hasZod() ? [indent([hardline, statics()]), hardline] : "",
      "}",
    ]
  }

  /** One without Zod callers still needs the static that says what its name is inside another's Zod form. */
  #hasZod(): boolean {
    const { zodForm, isDerived } = this.#decision
    return zodForm !== "none" || (isDerived && this.#nameAs !== undefined)
  }

  #bridged(code: Code): Code {
    const { reading } = this.#decision
    const hasStatic = typeof code === "object" && code.kind === "reference" && code.unit.kind !== "static"
    const isAlias = hasStatic && !reading.satisfies && !reading.compiler
    if (!this.#hasZod() || isAlias) return code
    const step = this.#nameAs === "ref" ? "withZodRef" : "withZod"
    if (!reading.satisfies && !reading.compiler && this.#abilities.has(step))
      return chain(code, "pipe", this.#bridge(step))
    return chain(
      code,
      "pipe",
      call(this.#bridge("withStatics"), sequence("(s) => ({ zod: ", this.#derived("s"), " })")),
    )
  }

  #derived(subject: string): Code {
    const { satisfies, compiler } = this.#decision.reading
    const derived = call(this.#bridge("zod"), subject, options({ nameAs: this.#nameAs && text(this.#nameAs) }))
    return sequence(
      compiler ? sequence(source(compiler), "(", derived, ")") : derived,
      satisfies ? sequence(" satisfies ", source(satisfies)) : "",
    )
  }

  #annotation(): Doc {
    const { reading, zodForm } = this.#decision
    if (!reading.annotation) return ""
    const name: Code =
      zodForm === "none"
        ? schema("Codec")
        : { kind: "import", from: this.#decision.model.release.bridge, name: "Bridged", isType: true }
    return [": ", this.#layout.doc(generic(name, ...reading.annotation))]
  }

  /** The old name, derived from the new one. */
  #alias(isStatement: boolean): Doc {
    const { unit, name, reading } = this.#decision
    const exported = isExportedInPlace(unit) ? "export " : ""
    const { semicolon } = this.#style
    let value: Code = unit.kind === "schema" ? member(name, "zod") : call(this.#bridge("zodEach"), name)
    if (unit.kind === "factory") {
      const takesNothing = (functionOf(unit.node) as FunctionNode).parameters.length === 0
      const parameters = takesNothing ? "()" : this.#isTyped ? `(...args: Parameters<typeof ${name}>)` : "(...args)"
      const result = call(this.#bridge("zod"), takesNothing ? `${name}()` : `${name}(...args)`)
      if (ts.isFunctionDeclaration(unit.node)) {
        return [
          exported,
          "function ",
          unit.name,
          parameters,
          " {",
          indent([hardline, "return ", this.#layout.doc(result), semicolon]),
          hardline,
          "}",
        ]
      }
      value = sequence(parameters, " => ", result)
    }
    const { type } = unit.node as ts.VariableDeclaration
    const declarator = [
      unit.name,
      type && !reading.annotation ? [": ", this.#layout.doc(source(type))] : "",
      " = ",
      this.#layout.doc(value),
    ]
    return isStatement ? [exported, this.#keyword(), declarator, semicolon] : declarator
  }

  #interface(): Doc {
    const { name } = this.#decision
    return ["interface ", name, " extends ", this.#layout.doc(schema("Schema")), `.Type<typeof ${name}> {}`]
  }

  #addedInterface(): Array<Doc> {
    const { needsInterface, typeAlias, name } = this.#decision
    return needsInterface && typeAlias?.name.text !== name
      ? [[this.#isExported() ? "export " : "", this.#interface()]]
      : []
  }

  /** A class is its own type, so the alias goes, and its doc comment moves to the class. */
  #typeAliasEdits(): Array<OwnedEdit> {
    const { typeAlias: alias, name, classId, needsInterface, unit } = this.#decision
    if (alias?.name.text !== name) return []
    const start = alias.getStart()
    if (needsInterface) {
      return [
        {
          start,
          end: alias.end,
          owner: unit,
          text: this.#layout.render([hasExportModifier(alias) ? "export " : "", this.#interface()], start),
        },
      ]
    }
    if (classId === undefined) return []
    const docOf = (node: ts.Node): ts.CommentRange | undefined => {
      const last = ts.getLeadingCommentRanges(unit.module.text, node.pos)?.at(-1)
      return last && /^\/\*\*[^]*\*\/[ \t]*\r?\n?[ \t]*$/.test(unit.module.text.slice(last.pos, node.getStart()))
        ? last
        : undefined
    }
    const doc = docOf(alias)
    const isTypeExport = hasExportModifier(alias) && !this.#isExported()
    const typeExport = {
      start: doc?.pos ?? start,
      end: alias.end,
      text: `export type { ${name} }${this.#style.semicolon}`,
    }
    const removal = { ...(isTypeExport ? typeExport : removeStatement(alias, this.#style, doc?.pos)), owner: unit }
    if (!doc) return [removal]
    const target = docOf(this.#replaced)?.pos ?? this.#replaced.getStart()
    const moved =
      this.#layout.render(this.#layout.comment(doc), target) +
      this.#style.newline +
      indentationAt(unit.module.text, target)
    return [removal, { start: target, end: target, owner: unit, text: moved }]
  }

  /** A name that an `export { … }` list gives out is added to that list instead. */
  #isExported(): boolean {
    const { unit, name, typeAlias, classId } = this.#decision
    const alias = typeAlias?.name.text === name && hasExportModifier(typeAlias)
    const isListed = this.#context.exposure
      .sitesOf(unit.node)
      .some((site) => site.getSourceFile() === unit.module.source)
    // A namespace has no way to export only the type of a class.
    const isMember = classId !== undefined && ts.isModuleBlock(statementOf(unit.node).parent)
    if (isExportedInPlace(unit) || (alias && (isMember || (isListed && (classId !== undefined || name !== unit.name)))))
      return true
    return this.#context.inventory.isDefaultExport(unit) && !isListed
  }

  #keyword(): string {
    const { node } = this.#decision.unit
    return node.parent.flags & ts.NodeFlags.BlockScoped ? "const " : "var "
  }

  #bridge(name: string): Code {
    return bridge(this.#decision.model.release, name)
  }
}

/** Whether a class's Zod form has no id. Zod 3 has none at all. */
function isUnnamed({ asClass, release }: Model): boolean {
  return release.major === 4 && !asClass?.annotations.some(({ key }) => key === "identifier")
}

function isArrayLiteral(code: Code): boolean {
  return typeof code === "object" && code.kind === "array"
}
