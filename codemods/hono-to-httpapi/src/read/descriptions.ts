// Reads a route's schemas from hono-openapi, @hono/zod-openapi and zValidator.
import { some, ts } from "@zod-to-effect/project"
import {
  type Besides,
  type Description,
  type Fragment,
  isZod,
  type Part,
  PARTS,
  type Place,
  type Zod,
} from "../description.ts"
import { Obstacle } from "../route.ts"
import { fragmentOf, known, responsesOf, schemaOf, type Spelling } from "./fragments.ts"
import type { Fields, Value } from "./value.ts"
import type { Values } from "./values.ts"

export const DOCUMENTED = /^(operationId|summary|description|deprecated|tags|security|externalDocs|servers|x-.*)$/

export interface Validator {
  readonly target: string
  readonly schema: Value
  readonly hook: Value | undefined
  readonly isDocumented: boolean
}

export function validatorIn(values: Values, step: Value): Validator | undefined {
  const call = values.libraryCall(step)
  const [first, schema, hook] = call?.args ?? []
  const isDocumented = call?.specifier.startsWith("hono-openapi") === true
  const isIt = call && schema && (isDocumented ? call.name === "validator" : /^(z|s|parse)Validator$/.test(call.name))
  return isIt ? { target: String(values.dataOf(first)), schema, hook, isDocumented } : undefined
}

export function isDocumenting(values: Values, step: Value): boolean {
  return values.libraryCall(step)?.specifier.startsWith("hono-openapi") === true
}

/** From the middleware between a route's path and its handler. */
export function describeChain(values: Values, chain: ReadonlyArray<Value>): Description {
  const request: Description["request"] = {}
  const validators = chain.flatMap((step) => validatorIn(values, step) ?? [])
  const others: Partial<Record<Place, Array<Zod>>> = {}
  const omit: Array<Part> = []
  for (const validator of validators) {
    const { target, schema, isDocumented } = validator
    if (target === "form") throw new Obstacle("it takes a form. Write its endpoint by hand, or leave it")
    const part = PARTS[target]
    // The handler gets what the last validator of a target gives.
    if (part && validator === validators.findLast((other) => other.target === target)) {
      request[part] = schemaOf(values, schema)
      if (!isDocumented) omit.push(part)
    } else if (isDocumented && /^(param|query|header|cookie)$/.test(target))
      (others[target === "param" ? "path" : (target as Place)] ??= []).push(schemaOf(values, schema))
  }
  const first = chain.findIndex((step) => validatorIn(values, step))
  const after = first === -1 ? [] : chain.slice(first).filter((step) => !validatorIn(values, step))
  if (Object.keys(request).length > 0) refuseEdits(values, [...validators.map(({ hook }) => hook), ...after])

  const configs = chain.flatMap((step) => {
    const call = values.libraryCall(step)
    const isIt = call?.name === "describeRoute" && isDocumenting(values, step)
    return isIt ? [known(values, call.args[0], "its description")] : []
  })
  const config = new Map(configs.flatMap((fields) => [...fields]))
  const said = common(values, configs, "resolver")
  const body = fragmentOf(values, config.get("requestBody"), "resolver") as Fragment | undefined
  const isValidated = request.payload !== undefined && !omit.includes("payload")
  return {
    library: chain.some((step) => isDocumenting(values, step)) ? "hono-openapi" : undefined,
    request,
    hasStandardRefusal: validators.some(({ isDocumented }) => isDocumented),
    ...said,
    besides: { ...said.besides, ...others, omit, requestBody: isValidated ? { ...body, content: undefined } : body },
  }
}

/** From the argument of `createRoute`. */
export function describeConfig(values: Values, config: Fields, hooks: ReadonlyArray<Value | undefined>): Description {
  const given = known(values, config.get("request"), "its request")
  const schemaAt = (key: string): Zod | undefined => {
    const value = given.get(key)
    return value && values.isTrue(value) !== false ? schemaOf(values, value) : undefined
  }
  const request: Description["request"] = {}
  for (const part of ["params", "query", "headers"] as const) {
    const schema = schemaAt(part)
    if (schema) request[part] = schema
  }
  const types = known(values, known(values, given.get("body"), "its body").get("content"), "its body")
  if ([...types.keys()].some((type) => !/json/.test(type)) || types.size > 1)
    throw new Obstacle(`it takes ${[...types.keys()].join(", ")}. Write its endpoint by hand, or leave it`)
  for (const media of types.values()) known(values, media, "its body")
  const { content = {}, required, ...rest } = (fragmentOf(values, given.get("body"), "bare") ?? {}) as Fragment
  const [[type, { schema, ...examples }] = ["", {} as Fragment]] = Object.entries(content as Record<string, Fragment>)
  if (isZod(schema)) request.payload = schema
  const isImplied = !type || (request.payload && type === "application/json" && Object.keys(examples).length === 0)
  refuseEdits(values, hooks)
  const said = common(values, [config], "bare")
  const cookies = schemaAt("cookies")
  return {
    library: "zod-openapi",
    request,
    isPayloadRequired: request.payload && required === true,
    hasStandardRefusal: false,
    ...said,
    besides: {
      ...said.besides,
      cookie: cookies ? [cookies] : [],
      requestBody: (isImplied ? rest : { ...rest, required, content }) as Fragment,
    },
  }
}

function common(
  values: Values,
  configs: ReadonlyArray<Fields>,
  spelling: Spelling,
): Pick<Description, "answers" | "documented" | "besides" | "isHidden"> {
  const responses = new Map(configs.flatMap((config) => [...known(values, config.get("responses"), "its responses")]))
  const { answers, others } = responsesOf(values, responses, spelling)
  const documented = configs.map((config) =>
    Object.fromEntries(
      [...config].flatMap(([key, value]) => {
        const data = DOCUMENTED.test(key) ? values.dataOf(value) : undefined
        return data === undefined || data === null ? [] : [[key, data]]
      }),
    ),
  )
  const parameters = configs.flatMap((config) => fragmentOf(values, config.get("parameters"), spelling) ?? [])
  const besides: Besides = { responses: others, parameters }
  const isHidden = configs.some((config) => values.isTrue(config.get("hide") ?? {}) !== false)
  return { answers, documented: joined(documented), besides, isHidden }
}

/** As hono-openapi joins the descriptions of one route: lists grow, and the rest is replaced. */
export function joined(descriptions: ReadonlyArray<Fragment>): Fragment {
  const all: Record<string, unknown> = {}
  for (const [key, data] of descriptions.flatMap(Object.entries)) {
    const earlier = all[key]
    all[key] = Array.isArray(earlier) && Array.isArray(data) ? [...new Set([...earlier, ...data])] : data
  }
  return all
}

/** A slice decodes the request itself, so it would not see what is done to a validator's result. */
export function refuseEdits(values: Values, steps: ReadonlyArray<Value | undefined>): void {
  const writes = (node: ts.Node): boolean =>
    ts.isDeleteExpression(node) ||
    (ts.isCallExpression(node) && /Object\.assign|\.(push|sort|splice)$/.test(node.expression.getText())) ||
    (ts.isBinaryExpression(node) &&
      node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
      node.operatorToken.kind <= ts.SyntaxKind.LastAssignment &&
      !ts.isIdentifier(node.left))
  for (const step of steps) {
    const node = step && values.follow(step).node
    const text = node?.getText() ?? ""
    if (step && node && (text.includes("addValidatedData") || (/\bdata\b|\.valid\(/.test(text) && some(node, writes))))
      throw new Obstacle(
        `a hook or middleware may change the validated data: \`${step.node?.getText().split("\n")[0]?.slice(0, 60)}\`. Move the change into the schema or the handler`,
      )
  }
}
