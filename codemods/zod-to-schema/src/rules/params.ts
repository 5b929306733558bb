// Zod's last argument: a message, or an object with messages and options.
import { isOnly, mayBe } from "@zod-to-effect/inventory"
import { isFunction as isFunctionNode, propertyName, ts, unwrap } from "@zod-to-effect/project"
import { annotate } from "../model/annotations.ts"
import { call, chain, type Code, entriesOf, extra, member, options, text } from "../model/code.ts"
import type { Family, Message, Model } from "../model/model.ts"
import { REQUIRED } from "../model/presence.ts"
import { withCheck } from "../model/wrappers.ts"
import { excerpt, Kept } from "../reasons.ts"
import type { Call } from "./rule.ts"

export interface Params {
  readonly message: Message | undefined
  /** The other properties, as code. */
  readonly values: Readonly<Record<string, Code>>
  readonly nodes: Readonly<Record<string, ts.Expression>>
}

const MESSAGE_KEYS = { 3: ["errorMap", "message"], 4: ["error", "message"] }
const TYPE_KEYS = { 3: ["required_error", "invalid_type_error", "description"], 4: [] }

export function readParams(
  { reader, release }: Call,
  node: ts.Expression | undefined,
  allowed: ReadonlyArray<string>,
): Params {
  if (!node || reader.constants.isUndefined(node)) return { message: undefined, values: {}, nodes: {} }
  const literal = reader.fixed(node)
  const asMessage = (value: ts.Expression, code: Code, isFunction: boolean): Message => ({
    code,
    isFunction,
    constant: reader.constants.valueOf(value),
  })
  if (!ts.isObjectLiteralExpression(literal)) {
    if (!isOnly(reader.sorts.of(node), "string", "nullish")) {
      const detail = `${excerpt(node)} may be options, which are not written out; if it is text, pass it as \`{ message }\``
      throw new Kept("dynamic", detail, node)
    }
    return { message: asMessage(node, reader.fragment(node), false), values: {}, nodes: {} }
  }

  const values: Record<string, Code> = {}
  const nodes: Record<string, ts.Expression> = {}
  let message: Message | undefined
  for (const property of literal.properties) {
    const name = propertyName(property.name)
    const value = ts.isPropertyAssignment(property)
      ? property.initializer
      : ts.isShorthandPropertyAssignment(property)
        ? property.name
        : undefined
    if (name === undefined || !value)
      throw new Kept("dynamic", `the options ${excerpt(node)} are not written out`, node)
    // Options held in a constant are read from it, because their text may belong to another file.
    const held = (owner: Code): Code =>
      name === "message" && release.major === 4 ? call(extra(release, "messageOf"), owner) : member(owner, name)
    const code = literal === unwrap(node) ? reader.fragment(value) : held(reader.fragment(node))
    if (MESSAGE_KEYS[release.major].includes(name)) {
      if (message) throw new Kept("unsupported", "the options have two messages", node)
      const isFunction =
        name === "error"
          ? mayBe(reader.sorts.of(value), "function")
          : name === "errorMap" || isFunctionNode(reader.constants.definitionOf(value))
      message = asMessage(value, code, isFunction)
    } else if (allowed.includes(name)) {
      values[name] = code
      nodes[name] = value
    } else {
      throw new Kept("unsupported", `the option \`${name}\` has no counterpart`, node)
    }
  }
  return { message, values, nodes }
}

export function typeParams(call: Call, node: ts.Expression | undefined, more: ReadonlyArray<string> = []): Params {
  const { release, reader } = call
  const params = readParams(call, node, [...TYPE_KEYS[release.major], ...more])
  if (release.major === 4 || !node || !params.message) return params
  if (!ts.isObjectLiteralExpression(reader.constants.definitionOf(node)))
    throw new Kept("release-quirk", "Zod 3 ignores a bare message for a type", node)
  if (params.message.isFunction && (params.values.required_error || params.values.invalid_type_error))
    throw new Kept("unsupported", "the options have two messages", node)
  return params
}

/** The argument of `withMessage` for a type's params. */
export function typeMessage({ message, values }: Params): Code | undefined {
  return message?.code ?? options({ required: values.required_error, invalid: values.invalid_type_error })
}

/** Applies what the params of a constructor say about the type. */
export function withTypeParams(model: Model, params: Params, { reader }: Call): Model {
  const wording = typeMessage(params)
  const code = wording && chain(model.code, "pipe", call(extra(model.release, "withMessage"), wording))
  const isWrapped = params.message?.isFunction === true || model.node === "union"
  const worded = code
    ? {
        ...model,
        code,
        isWorded: true,
        message: params.message,
        lendsMessage:
          model.release.major === 3
            ? params.message?.isFunction
            : model.release.since("4.5") && typeof params.message?.constant !== "string",
        wording: typeof params.message?.constant === "string" ? params.message.constant : undefined,
        ...(isWrapped && { node: undefined, members: undefined }),
      }
    : model
  return withDescription(worded, params, reader.constants.valueOf(params.nodes.description))
}

export function withDescription(model: Model, { values }: Params, constant: unknown): Model {
  if (!values.description) return model
  return {
    ...annotate(model, entriesOf({ description: values.description })),
    description: typeof constant === "string" ? constant : true,
  }
}

/** A schema that a constructor gives, with the params at argument `index`. */
export function construct(call: Call, family: Family, code: Code, more: Partial<Model> = {}, index = 0): Model {
  return withTypeParams(
    { family, release: call.release, presence: REQUIRED, code, ...more },
    typeParams(call, call.args[index]),
    call,
  )
}

export function checkParams(call: Call, index: number, more: ReadonlyArray<string> = []): Params {
  return readParams(call, call.args[index], [...(call.release.major === 4 ? ["abort"] : []), ...more])
}

/** The message of a check. From 4.5 on, one without its own takes that of its type. */
export function checkMessage({ release, message, wording }: Model, params?: Params): Message | undefined {
  if (params?.message || !release.since("4.5")) return params?.message
  return message ?? (wording === undefined ? undefined : { code: text(wording), isFunction: false })
}

/** Adds the check that `make` spells, given the code of a constant message. */
export function addCheck(self: Model, site: Call, params: Params, make: (message: Code | undefined) => Code): Model {
  const message = checkMessage(self, params)
  const plain = make(message?.isFunction ? undefined : message?.code)
  const isMapped = message ? message.isFunction : self.lendsMessage
  const worded = isMapped ? call(extra(self.release, "withErrorMap"), plain, message?.code) : plain
  const abort = params.nodes.abort && site.reader.constants.valueOf(params.nodes.abort)
  if (params.nodes.abort && typeof abort !== "boolean")
    throw new Kept("dynamic", "`abort` is not a constant", params.nodes.abort)
  return withCheck(self, abort ? call(member(worded, "abort")) : worded, message !== undefined)
}

/** Adds `name(...args, { message })`, with Zod's params at argument `index`. */
export function addSimpleCheck(self: Model, site: Call, index: number, name: Code, ...args: Array<Code>): Model {
  return addCheck(self, site, checkParams(site, index), (message) => call(name, ...args, options({ message })))
}

export function argument({ args, name, node }: Call, index: number): ts.Expression {
  const found = args[index]
  if (!found) throw new Kept("unsupported", `\`${name}()\` lacks an argument`, node)
  return found
}
