// The values worth trying at one place, other than those built from its fields and elements. Likely ones come first.
import fc from "fast-check"
import type { Outline } from "./outline.ts"

const PLAIN_TEXT = ["a", "", " A😀 "]
const FORMATTED_TEXT = [
  "hello",
  "Hello World 1",
  "a-b_c",
  "42",
  "1.5",
  "true",
  "1.2.3",
  "abc.def.ghi",
  "abc.def",
  '{"a":1}',
  "/a/b",
  "#aabbcc",
  "ada@example.com",
  "ada@example",
  "https://example.com",
  "https://example.com/a",
  "https://example.com/a?b=c#d",
  "http://localhost",
  "http://127.0.0.1:8080/",
  "com.example.app:/a",
  "example.com",
  "10.0.0.1",
  "10.0.0.0/8",
  "::1",
  "::/0",
  "00:1a:2b:3c:4d:5e",
  "2024-02-29T12:30:00Z",
  "2024-02-29T12:30:00.123Z",
  "2024-02-29T12:30Z",
  "2024-02-29T12:30:00",
  "2024-02-29T12:30:00+02:00",
  "2024-02-29",
  "2023-02-29",
  "12:30:00",
  "12:30",
  "P1DT2H",
  "en-US",
  "YWJj",
  "YQ==",
  "+14155550123",
  "4242424242424242",
  "DE89370400440532013000",
  "😀",
  "e\u0301",
  "123e4567-e89b-42d3-a456-426614174000",
  "123e4567-e89b-02d3-c456-426614174000",
  "FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF",
  "01ARZ3NDEKTSV4RRFFQ69G5FAV",
  "cjld2cjxh0000qzrmn831i7rn",
  "V1StGXR8_Z5jdHi6B-myT",
  "eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.e30.c2ln",
  `0x${"ab".repeat(20)}`,
]

export function probesOf(outline: Outline, accepts: (value: unknown) => boolean, seed: number): Array<unknown> {
  const { types, literals, limits, lengths, contexts, isTested } = outline
  const isOpen = types.has("anything")
  const hints = isTested ? [...contexts].flatMap((context) => context.literals) : []
  const amounts = [...limits, ...hints.filter((hint) => typeof hint === "number")]
  const numbers = types.has("number") || (isOpen && isTested) ? numbersNear(amounts) : []
  const [literal] = literals
  return [
    ...new Set([
      ...literals,
      ...(types.has("string") || (isOpen && isTested) ? texts(outline, hints, accepts, seed) : []),
      ...numbers,
      ...(types.has("boolean") ? [true, false, "true"] : []),
      ...(types.has("bigint")
        ? [
            1n,
            -1n,
            2n ** 64n,
            ...amounts.flatMap((limit) => (typeof limit === "bigint" ? [limit, limit - 1n, limit + 1n] : [])),
          ]
        : []),
      ...(types.has("date") ? datesNear(amounts) : []),
      undefined,
      null,
      // A type that either side names has its probes above, so where both are plain one wrong type stands for the rest.
      ...(isOpen || isTested || outline.forms.length > 0 ? [0, "a"] : []),
      {},
      ...(isOpen || outline.forms.length > 0 ? [true, []] : []),
      ...(typeof literal === "string"
        ? [literal.toUpperCase(), `${literal} `, ""]
        : typeof literal === "number"
          ? [literal + 1, `${literal}`]
          : []),
      ...(typeof literal === "boolean" ? [!literal] : []),
      ...(isOpen ? ["", -1.5, NaN, [1], { b: 1, a: undefined }, ...numbers.map(String)] : []),
      ...(isOpen && isTested
        ? [
            new Uint8Array(),
            new File(["a"], "a.png", { type: "image/png" }),
            new URL("https://example.com"),
            new Date(0),
            /a/,
            () => 1,
            [NaN],
            [""],
            { "": 1 },
          ]
        : []),
      ...(lengths.size > 0 ? [["a"]] : []),
    ]),
  ]
}

function numbersNear(limits: ReadonlyArray<unknown>): Array<unknown> {
  const finite = limits.filter((limit): limit is number => Number.isFinite(limit))
  const near = finite.flatMap((limit) => [
    limit,
    limit + 1,
    limit - 1,
    limit + 0.5,
    limit - 0.5,
    limit * 3,
    limit + 1e-6,
    limit - 1e-6,
  ])
  return [1, ...near, -1, 0.5, 2 ** 53, NaN, Infinity, "1"]
}

function datesNear(limits: ReadonlyArray<unknown>): Array<unknown> {
  const times = limits.flatMap((limit) =>
    limit instanceof Date ? [0, 1, -1].map((step) => limit.getTime() + step) : [],
  )
  return [...[0, ...times, Date.now() + 1e10, NaN].map((time) => new Date(time)), "2024-02-29"]
}

function texts(
  outline: Outline,
  hints: ReadonlyArray<string | number>,
  accepts: (value: unknown) => boolean,
  seed: number,
): Array<string> {
  const { isTested, patterns, lengths, contexts, literals } = outline
  const words = [...literals, ...hints].filter((hint) => typeof hint === "string")
  const expressions = [...patterns, ...[...contexts].flatMap((context) => context.patterns)]
  const special = !isTested
    ? []
    : [
        ...expressions.flatMap((pattern) => matching(pattern, seed)),
        ...words.flatMap((word) => [word, `${word}abc`, `abc${word}`]),
        ...FORMATTED_TEXT,
        ...words.filter((word) => word.startsWith("/")).map((word) => `https://example.com${word}`),
      ]
  const counts = [...lengths, ...hints.filter((hint) => Number.isInteger(hint) && Number(hint) <= 5000).map(Number)]
  const sized = (stem: string): Array<string> =>
    counts.flatMap((count) =>
      [count, count + 1, count - 1].map((size) => stem.padStart(size, stem[0] ?? "a").slice(0, Math.max(size, 0))),
    )
  const astral = [...lengths].flatMap((count) =>
    [count, count + 1, Math.ceil(count / 2), (count >> 1) + 1].map((size) => "😀".repeat(Math.max(size, 0))),
  )
  const likely = [...PLAIN_TEXT, ...special, ...sized("a")]
  const valid = isTested ? likely.find((text) => text !== "" && accepts(text)) : undefined
  const nearMisses =
    valid === undefined
      ? []
      : [
          valid.toUpperCase(),
          valid.toLowerCase(),
          ` ${valid} `,
          `${valid}\n`,
          `${valid}!`,
          `!${valid}`,
          valid + valid,
          valid.slice(1),
          valid.slice(0, -1),
          ...sized(valid),
        ]
  return [...likely, ...astral, ...nearMisses]
}

const matches = new Map<string, Array<string>>()

function matching(pattern: RegExp | { readonly source: string; readonly flags: string }, seed: number): Array<string> {
  const key = `${seed}/${pattern.source}/${pattern.flags}`
  let found = matches.get(key)
  if (!found) {
    // fast-check knows no lookarounds. Without them most of what it makes still matches.
    const source = pattern.source.replace(
      /\(\?<?[=!](?:\\.|\[(?:\\.|[^\]\\])*\]|\((?:\\.|[^()\\])*\)|[^()\\[])*\)|\\b/g,
      "",
    )
    try {
      found = fc.sample(fc.stringMatching(new RegExp(source, pattern.flags.replace(/[^u]/g, ""))), { seed, numRuns: 8 })
    } catch {
      found = []
    }
    matches.set(key, found)
  }
  return found
}
