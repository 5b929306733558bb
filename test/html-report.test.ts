import { chromium } from "playwright-core"
import { expect, test } from "vitest"
import { formatReport, parity } from "zod-to-effect/parity"
import { documentOf, json, object, text } from "../packages/parity/test/documents.ts"

const HOSTILE = '</pre></script><img src=x onerror="document.title=1">'
// The packaged browser is built for Linux on x64. Elsewhere CHROME_PATH names one.
const hasBrowser = process.env.CHROME_PATH !== undefined || (process.platform === "linux" && process.arch === "x64")

async function launch() {
  if (process.env.CHROME_PATH) return chromium.launch({ executablePath: process.env.CHROME_PATH })
  // Told that it is on a bare host, the package also unpacks the shared libraries that the browser needs.
  process.env.AWS_EXECUTION_ENV = "AWS_Lambda_nodejs20.x"
  const { default: packaged } = await import("@sparticuz/chromium")
  return chromium.launch({ executablePath: await packaged.executablePath(), args: ["--no-sandbox", "--disable-gpu"] })
}

test.runIf(hasBrowser)("the HTML report filters in a real browser, loads nothing and obeys no document", async () => {
  const version = (a, b, summary) =>
    documentOf({
      "/a": { post: { requestBody: json(object({ [HOSTILE]: a })) } },
      "/b": { post: { requestBody: json(b), summary } },
      "/same": { get: {} },
    })
  const report = await parity(
    version({ type: "number" }, text, "One"),
    version({ type: "integer" }, { type: ["string", "null"] }, "Two"),
  )
  const browser = await launch()
  try {
    const page = await browser.newPage()
    const events: Array<string> = []
    page
      .on("request", (request) => events.push(request.url()))
      .on("pageerror", (error) => events.push(error.message))
      .on("console", (message) => events.push(message.text()))
    await page.setContent(formatReport(report, "html"))
    const shown = (selector) => page.locator(`${selector}:visible`).allTextContents()

    expect(await shown("article h3")).toEqual(["breaking was number, is integer", "compatible now admits null"])
    expect(await shown("tbody tr")).toEqual(["POST /a1···", "POST /b·1·1"])
    expect((await shown("article li"))[0]).toContain(HOSTILE)
    const [old, now] = await Promise.all([0, 1].map((index) => page.locator(".sides pre").nth(index).boundingBox()))
    expect(now.x).toBeGreaterThan(old.x + old.width)

    await page.check("[name=docs]")
    await page.getByRole("button", { name: "POST /b" }).click()
    expect(await shown("article h3")).toEqual(["compatible now admits null", "docs a change of summary"])
    await page.fill("[name=query]", "NULL")
    await page.check("[name=all]")
    expect([await shown("article h3"), (await shown("tbody tr")).length]).toEqual([["compatible now admits null"], 3])
    expect([await page.title(), await page.locator("img").count(), events]).toEqual(["Parity report", 0, []])
  } finally {
    await browser.close()
  }
})
