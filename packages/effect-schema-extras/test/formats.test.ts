// Each format against Zod's own, on valid strings and seeded edits of them.
import { Schema } from "effect"
import fc from "fast-check"
import { expect, test } from "vitest"
import * as z from "zod"
import * as z3 from "zod/v3"
import * as extras from "../src/index.ts"
import * as v3 from "../src/v3.ts"

const UUID = "123e4567-e89b-42d3-a456-426614174000"
const JWT = "eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.e30.c2ln"

test.each([
  ["email", extras.isEmail(), z.email(), "a.b+c@ex-ample.co.uk"],
  ["uuid", extras.isUuid(), z.uuid(), UUID],
  ["the max uuid", extras.isUuid(), z.uuid(), "ffffffff-ffff-ffff-ffff-ffffffffffff"],
  ["guid", extras.isGuid(), z.guid(), UUID],
  ["ulid", extras.isUlid(), z.ulid(), "01ARZ3NDEKTSV4RRFFQ69G5FAV"],
  ["cuid", extras.isCuid(), z.cuid(), "cjld2cjxh0"],
  ["nanoid", extras.isNanoid(), z.nanoid(), "V1StGXR8_Z5jdHi6B-myT"],
  ["datetime", extras.isIsoDateTime({ offset: true }), z.iso.datetime({ offset: true }), "2024-02-29T12:30:00.1+02:00"],
  ["date", extras.isIsoDate(), z.iso.date(), "2000-02-29"],
  ["time", extras.isIsoTime(), z.iso.time(), "23:59:59"],
  ["duration", extras.isIsoDuration(), z.iso.duration(), "P1Y2DT3.5S"],
  ["ipv4", extras.isIpv4(), z.ipv4(), "10.0.255.1"],
  ["ipv6", extras.isIpv6(), z.ipv6(), "fe80::1:2"],
  ["cidrv6", extras.isCidrv6(), z.cidrv6(), "fe80::/12"],
  ["hostname", extras.isHostname(), z.hostname(), "a-b.example.com"],
  ["base64", extras.isBase64(), z.base64(), "YWJjZA=="],
  ["base64url", extras.isBase64Url(), z.base64url(), "YW-_ZA"],
  ["jwt", extras.isJwt(), z.jwt(), JWT],
  ["e164", extras.isE164(), z.e164(), "+1415555"],
  ["emoji", extras.isEmoji(), z.emoji(), "😀👍"],
  ["Zod 3 email", v3.isEmail(), z3.string().email(), "a.b+c@ex-ample.co.uk"],
  ["Zod 3 uuid", v3.isUuid(), z3.string().uuid(), UUID],
  ["Zod 3 url", v3.isUrl(), z3.string().url(), "https://a.b/c"],
  ["Zod 3 ip", v3.isIp(), z3.string().ip(), "::ffff:10.0.0.1"],
  [
    "Zod 3 datetime",
    v3.isIsoDateTime({ offset: true }),
    z3.string().datetime({ offset: true }),
    "2024-02-29T12:30+0200",
  ],
  ["Zod 3 duration", v3.isIsoDuration(), z3.string().duration(), "-P1Y2DT3.5S"],
  ["Zod 3 jwt", v3.isJwt(), z3.string().jwt(), JWT],
])("%s", (_, check, oracle, valid) => {
  const accepts = Schema.is(Schema.String.check(check))
  const edit = fc.tuple(fc.nat(valid.length), fc.nat(2), fc.constantFrom(..."0139afFzTZ.:-+_@/= \n😀", ""))
  const edited = fc
    .array(edit, { maxLength: 3 })
    .map((edits) => edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), valid))
  expect(accepts(valid)).toBe(true)
  fc.assert(
    fc.property(edited, (text) => accepts(text) === oracle.safeParse(text).success),
    { seed: 3, numRuns: 1500 },
  )
})
