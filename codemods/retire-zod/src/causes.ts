import type { ts } from "@zod-to-effect/project"
import { type Cause, Stays } from "./step.ts"

const WRAP = "or pass --wrap-zod"

export const CAUSES = {
  library: {
    cause: "a library needs a Zod schema",
    remedy: "Change to its Standard Schema counterpart, or keep Zod there",
  },
  foreign: { cause: "a schema comes from another package", remedy: `Write it in Effect, ${WRAP}` },
  untyped: { cause: "a schema passes through code that has no type for it", remedy: "Give that place a Zod type" },
  unfollowed: { cause: "a schema goes where it cannot be followed", remedy: "Pass it by a named function or field" },
  passed: {
    cause: "`.zod` is read from a schema that is passed around",
    remedy: "Declare the schema at the top of a file, and use it by that name",
  },
  unchecked: { cause: "following a schema needs the type check", remedy: "Run without --no-check" },
  member: { cause: "code reads Zod's own members", remedy: "Rewrite it for the Effect schema or its AST" },
  untranslatable: { cause: "a schema has no exact Effect form", remedy: `Rewrite it by hand, ${WRAP}` },
  unmigrated: {
    cause: "a schema is still written in Zod",
    remedy: "Run migrate --inline, which says why it keeps one",
  },
  type: { cause: "a Zod type has no Effect counterpart", remedy: "Rewrite the type, or widen it to z.ZodType" },
  public: { cause: "the package's entry exports it", remedy: "Pass --public" },
  unread: { cause: "a schema is stored for code outside the project", remedy: "Pass --public, if none needs Zod" },
  pinned: {
    cause: "code that cannot be followed or rewritten may read it",
    remedy: "Import it by name, from a module",
  },
  mocked: { cause: "a test mocks its module or spies on its methods", remedy: "Change the test first" },
  overridden: { cause: "overrideZod sets a part of its Zod form", remedy: "Put that check on the Effect schema" },
  hidden: { cause: "the Effect schema is not exported beside its alias", remedy: "Export it there" },
  outside: { cause: "a part of it lies outside the given paths", remedy: "Give that path too" },
  twin: { cause: "a factory's Zod form is still in use", remedy: "Move that factory's callers first" },
  typeError: { cause: "it would add a type error", remedy: "Move it by hand, and mend the error" },
  dependency: { cause: "a file imports Zod, or a package that needs it", remedy: "Replace what it uses from there" },
} as const satisfies Record<string, Cause>

export function stays(kind: keyof typeof CAUSES, node: ts.Node, reason?: string): Stays {
  return new Stays(CAUSES[kind], reason, node)
}

/** The start of a node's code, on one line. */
export function excerpt(node: ts.Node): string {
  return node.getText().replace(/\s+/g, " ").slice(0, 60)
}
