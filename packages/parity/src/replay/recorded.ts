// Reads requests from a HAR or JSON Lines file.
import { InputError, readDataText, withinDepth } from "@zod-to-effect/project/text"
import { isObject, type Json, listAt, objectAt, own } from "../json.ts"
import type { Probe } from "./generated.ts"

/** They belong to the recorded connection, or would get an answer from a cache. */
const DROPPED =
  /^(:.*|host|connection|content-length|transfer-encoding|accept-encoding|upgrade|keep-alive|expect|if-none-match|if-modified-since)$/

export function readRequests(file: string): Array<Probe> {
  const text = readDataText(file)
  // The parser's own message would quote the text, which may hold credentials.
  const parse = (part: string, place: string): unknown => {
    let data: unknown
    try {
      data = JSON.parse(part)
    } catch {
      throw new InputError(`${place} is not valid JSON`)
    }
    return withinDepth(data, place)
  }
  if (/^\s*\[/.test(text))
    return (parse(text, file) as Array<unknown>).map((entry, index) => probeOf(entry, `${file}: entry ${index + 1}`))
  const probes = /^\s*\{\s*"log"\s*:/.test(text)
    ? listAt(own(parse(text, file), "log"), "entries").map((entry, index) => {
        const request = objectAt(entry, "request")
        const headers = Object.fromEntries(
          listAt(request, "headers").map((header) => [own(header, "name"), own(header, "value")]),
        )
        return probeOf({ ...request, headers, body: own(request.postData, "text") }, `${file}: entry ${index + 1}`)
      })
    : text
        .split(/\r\n?|\n/)
        .flatMap((line, index) =>
          line.trim() === "" ? [] : probeOf(parse(line, `${file}:${index + 1}`), `${file}:${index + 1}`),
        )
  if (probes.length === 0) throw new InputError(`${file} holds no request`)
  return probes
}

function probeOf(entry: unknown, place: string): Probe {
  const { method = "GET", url, path = url, body } = isObject(entry) ? entry : ({} as Json)
  if (
    typeof path !== "string" ||
    !/^(\/|\w+:\/\/)/.test(path) ||
    typeof method !== "string" ||
    !/^[a-z]+$/i.test(method)
  )
    throw new InputError(`${place} needs a "method", and a "path" that starts with / or a "url"`)
  // The recorded host is never asked.
  const local = path.replace(/^\w+:\/\/[^/?#]*\/?/, "/").replace(/#.*/, "")
  const headers = Object.entries(objectAt(entry, "headers")).map(
    ([name, value]) => [name.toLowerCase(), String(value)] as const,
  )
  const isText = typeof body === "string" || body === undefined
  const verb = method.toUpperCase()
  return {
    method: verb,
    path: local,
    headers: {
      ...(!isText && { "content-type": "application/json" }),
      ...Object.fromEntries(headers.filter(([name]) => !DROPPED.test(name))),
    },
    body: isText ? body : JSON.stringify(body),
    operation: `${verb} ${local.split("?")[0]}`,
    variant: "recorded",
  }
}
