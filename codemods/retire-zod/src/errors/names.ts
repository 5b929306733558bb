// Zod's names for errors and what belongs to them, with those of the error report.

export interface Counterpart {
  readonly name: string
  /** Where the type has another name than the value. */
  readonly type?: string
  /** The code that the counterpart takes as its type argument. */
  readonly code?: string
  /** Zod's type takes a schema, and the counterpart takes its output. */
  readonly takesSchema?: true
}

type Table = ReadonlyMap<string, Counterpart>

function table(...groups: Array<Record<string, string | Counterpart>>): Table {
  return new Map(groups.flatMap(Object.entries).map(([from, to]) => [from, typeof to === "string" ? { name: to } : to]))
}

const SHARED: Record<string, string | Counterpart> = {
  ZodError: "DecodeError",
  ZodIssue: "DecodeIssue",
  ZodIssueCode: "DecodeIssueCode",
  ZodFormattedError: "FormattedError",
  ZodErrorMap: "ErrorMap",
  IssueData: "IssueData",
  RefinementCtx: "RefinementContext",
  NEVER: "NEVER",
  inferFlattenedErrors: { name: "FlattenedError", takesSchema: true },
  inferFormattedError: { name: "FormattedError", takesSchema: true },
}

const ZOD_3_ISSUES = {
  InvalidType: "invalid_type",
  InvalidLiteral: "invalid_literal",
  UnrecognizedKeys: "unrecognized_keys",
  InvalidUnion: "invalid_union",
  InvalidUnionDiscriminator: "invalid_union_discriminator",
  InvalidEnumValue: "invalid_enum_value",
  InvalidArguments: "invalid_arguments",
  InvalidReturnType: "invalid_return_type",
  InvalidDate: "invalid_date",
  InvalidString: "invalid_string",
  TooSmall: "too_small",
  TooBig: "too_big",
  InvalidIntersectionTypes: "invalid_intersection_types",
  NotMultipleOf: "not_multiple_of",
  NotFinite: "not_finite",
  Custom: "custom",
}

const ZOD_4_ISSUES =
  "InvalidType TooBig TooSmall NotMultipleOf UnrecognizedKeys InvalidUnion InvalidKey InvalidElement InvalidValue Custom"

/** By Zod's major, and the name without `core.`. */
export const COUNTERPARTS: Readonly<Record<3 | 4, Table>> = {
  3: table(
    SHARED,
    {
      ZodIssueBase: "IssueBase",
      ZodIssueOptionalMessage: "UnwordedIssue",
      StringValidation: "StringValidation",
      typeToFlattenedError: "FlattenedError",
      SafeParseReturnType: "SafeParseReturnType",
      SafeParseSuccess: "SafeParseSuccess",
      SafeParseError: "SafeParseError",
    },
    Object.fromEntries(
      Object.entries(ZOD_3_ISSUES).map(([name, code]) => [`Zod${name}Issue`, { name: "UnwordedIssue", code }]),
    ),
  ),
  4: table(
    SHARED,
    {
      $ZodError: { name: "DecodeError", type: "CoreError" },
      $ZodIssue: "DecodeIssue",
      $ZodIssueBase: "IssueBase",
      $ZodIssueCode: "DecodeIssueCode",
      $ZodIssueInvalidStringFormat: "InvalidFormatIssue",
      $ZodSuperRefineIssue: "IssueData",
      $ZodErrorMap: "ErrorMap",
      $ZodErrorTree: "ErrorTree",
      $ZodFlattenedError: "FlattenedError",
      $ZodFormattedError: "FormattedError",
      $RefinementCtx: "RefinementContext",
      ZodFlattenedError: "FlattenedError",
      ZodSafeParseResult: "SafeParseResult",
      ZodSafeParseSuccess: "SafeParseSuccess",
      ZodSafeParseError: "SafeParseError",
      flattenError: "flattenError",
      formatError: "formatError",
      treeifyError: "treeifyError",
      prettifyError: "prettifyError",
      toDotPath: "toDotPath",
    },
    Object.fromEntries(ZOD_4_ISSUES.split(" ").map((name) => [`$ZodIssue${name}`, `${name}Issue`])),
  ),
}
