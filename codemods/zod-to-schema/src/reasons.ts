import type { ts } from "@zod-to-effect/project"

export interface Reason {
  readonly title: string
  /** Why an exact translation is not possible. */
  readonly why: string
  readonly remedy: string
}

/** Why a schema stays in Zod. The ids are part of the JSON report, and each has a page in docs/reasons. */
export const REASONS = {
  dependency: {
    title: "Uses a schema that stays in Zod",
    why: "Effect code wraps a Zod schema only where you ask for it, so a schema moves after all that it is built from.",
    remedy: "Deal with the schema named in the report and run migrate again, or run it with --wrap-zod.",
  },
  "outside-paths": {
    title: "Uses a schema outside the given paths",
    why: "Only schemas under the paths on the command line are rewritten, and this one is built from one that is not.",
    remedy: "Add the other schema's file to the paths, or migrate it first.",
  },
  "external-schema": {
    title: "Uses a schema from another package",
    why: "The schema comes from a dependency, such as drizzle-zod, whose source is not part of the project.",
    remedy: "Declare an equivalent schema in the project and use that one, or run with --wrap-zod to wrap it.",
  },
  inline: {
    title: "Written inline",
    why: "An argument, a property or a function's local has no name for an Effect schema to take.",
    remedy: "Run with --inline to convert it in place, or move it to a top-level constant.",
  },
  dynamic: {
    title: "Built at run time",
    why: "Its parts are computed, reassigned or changed after it is declared, so reading the code does not tell what it accepts.",
    remedy: "Write its fields and members out in a constant, or migrate it by hand.",
  },
  unsupported: {
    title: "No exact Effect form",
    why: "It uses a part of Zod that has no counterpart with the same behaviour.",
    remedy: "Replace the construct named in the report, or migrate the schema by hand.",
  },
  "release-quirk": {
    title: "Relies on a quirk of the installed Zod",
    why: "The installed release treats this construct in a way that other releases and Effect do not.",
    remedy:
      "Upgrade Zod and check that the schema still does what you want, or simplify the construct named in the report.",
  },
  "mixed-releases": {
    title: "Mixes Zod releases",
    why: "It is built from a schema of another Zod release, whose derived form would follow the wrong one.",
    remedy: "Install one Zod release in both packages, and import the same major in both files.",
  },
  "async-check": {
    title: "Has an asynchronous refinement",
    why: "Effect's checks are synchronous, and this one returns a promise, or an untyped result that may be one.",
    remedy:
      "Move the check after parsing, or write it by hand with SchemaGetter.checkEffect. If it is synchronous, give it a return type.",
  },
  "zod-callback": {
    title: "A callback depends on Zod",
    why: "The callback hands Zod itself on, or reads parts of Zod's context that Effect does not have, such as the path or the error.",
    remedy: "Rewrite the callback without that part, or migrate the schema by hand.",
  },
  "factory-argument": {
    title: "A factory's argument needs another translation",
    why: "A factory has one Effect form. This argument has a default, takes undefined or treats unknown keys in a way that the form does not cover.",
    remedy: "Write the factory's body out for this argument.",
  },
  recursion: {
    title: "Recursion that cannot be followed",
    why: "The schema reshapes itself while it is being defined, or the recursive part also takes undefined.",
    remedy: "Refer to the recursive schema as a whole, and make it optional where it is used.",
  },
  "effect-schema": {
    title: "Reshapes an Effect schema that cannot be read",
    why: "It is built from the .zod of an Effect schema, in a way that depends on details that the codemod cannot tell from that schema's code.",
    remedy: "Write this schema in Effect by hand.",
  },
  "hand-written-zod": {
    title: "Uses a Zod form that is written by hand",
    why: "A `zod` static that effect-zod did not derive, or one under overrideZod, may check more or less than the Effect schema that carries it, so that schema cannot take its place.",
    remedy:
      "Put the check on the Effect schema, as in Schema.String.check(Schema.isStartingWith(…)), and derive the static with effect-zod's zod().",
  },
  mocked: {
    title: "Uses a schema whose module is replaced",
    why: "A test's mock, or a file for another platform, takes the place of the module. It has the Zod schema's name, and no Effect form.",
    remedy: "Move the schema to a module that nothing replaces, or let the mock pass the original through.",
  },
  "unseen-callers": {
    title: "Has callers that cannot be rewritten",
    why: "Its name would come to mean the Effect schema, but a component, a file that does not parse, or code that takes the whole module still expects Zod there.",
    remedy: "Give the constant a name ending in Schema, so that it can stay as an alias, and import it by name.",
  },
  "file-kind": {
    title: "In a file that is not rewritten",
    why: "CommonJS files cannot take the imports that Effect needs, and .vue, .svelte, .astro and .mdx files are read but never edited.",
    remedy: "Move the schema to an ES module and import it.",
  },
  "type-error": {
    title: "Would add a type error",
    why: "With every fall-back tried, the type check still found an error that the project did not have before.",
    remedy:
      "See the error in the report. Loosening a Zod-specific annotation there is often enough; --no-check migrates it regardless.",
  },
  differs: {
    title: "Behaved differently when verified",
    why: "With --verify, the Effect form and the Zod schema disagreed on an input.",
    remedy: "Migrate it by hand, and report the input in the message as a bug.",
  },
  directive: {
    title: "Marked to stay",
    why: "A comment above the declaration says zod-to-effect-keep.",
    remedy: "Remove the comment to migrate it.",
  },
} as const satisfies Record<string, Reason>

export type ReasonId = keyof typeof REASONS

/** Ends the reading of a schema that must stay in Zod. It is no `Error`, because no one needs its stack. */
export class Kept {
  readonly reason: ReasonId
  readonly detail: string
  readonly node: ts.Node | undefined

  constructor(reason: ReasonId, detail: string, node?: ts.Node) {
    this.reason = reason
    this.detail = detail
    this.node = node
  }
}

/** An expression that is no schema as far as reading goes, whatever becomes of the schemas around it. */
export class Unreadable extends Kept {
  constructor(node: ts.Node, whole: ts.Node) {
    super("dynamic", `${excerpt(whole)} is not a schema that can be read`, node)
  }
}

/** A rule needs the inside of a schema that is still being read. Reading in another order may get past that. */
export class StillReading extends Kept {
  constructor(node: ts.Node) {
    super("recursion", `${excerpt(node)} reshapes a schema that refers back to this one`, node)
  }
}

export function excerpt(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, " ")
  return `\`${text.length > 60 ? `${text.slice(0, 59)}…` : text}\``
}
