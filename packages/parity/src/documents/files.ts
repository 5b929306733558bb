// Where a `$ref` may lead, and how its fragment is read.
import { InputError } from "@zod-to-effect/project/text"
import { own } from "../json.ts"
import { readData } from "./parse.ts"

/** The file that a `$ref` in `from` names by `address`. `name` is what errors call the document. */
export function referencedUrl(address: string, from: URL, name: string): URL {
  if (!URL.canParse(address, from.href)) throw unfollowable(address, name)
  return new URL(address, from)
}

function unfollowable(address: string, name: string): InputError {
  return new InputError(`${name}: the $ref "${address}" cannot be followed`)
}

/** The data of that file. */
export async function readReferenced(
  address: string,
  from: URL,
  name: string,
  followsRemote: boolean,
): Promise<unknown> {
  const target = referencedUrl(address, from, name)
  const isLocal = target.protocol === "file:" && from.protocol === "file:" && target.host === ""
  if (!isLocal && !/^https?:$/.test(target.protocol)) throw unfollowable(address, name)
  if (!isLocal && !followsRemote)
    throw new InputError(`${name}: the $ref "${address}" is remote. Pass --follow-remote to fetch it`)
  return readData(target).catch((error: Error) => {
    throw new InputError(`${name}: the $ref "${address}" leads nowhere: ${error.message}`)
  })
}

export function pointTo(data: unknown, fragment: string): unknown {
  if (fragment !== "" && !fragment.startsWith("/")) return undefined
  return fragment
    .split("/")
    .slice(1)
    .reduce((part, token) => own(part, unescape(token).replaceAll("~1", "/").replaceAll("~0", "~")), data)
}

function unescape(token: string): string {
  try {
    return token.includes("%") ? decodeURIComponent(token) : token
  } catch {
    return token
  }
}
