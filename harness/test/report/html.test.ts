import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, type Page, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { type Report, checkNames } from "../../src/model/results/report.js";
import { htmlReport } from "../../src/report/html/page.js";
import { junitReport } from "../../src/report/junit.js";
import { onPath } from "../../src/runners/on-path.js";
import { present } from "../../src/support/errors.js";
import { printable } from "../../src/support/text.js";
import { awkwardReport, awkwardText, finding, fullReport, lane, put, scratch } from "./samples.js";

const executablePath = onPath("chromium") ?? onPath("chromium-browser");

describe.skipIf(!executablePath && process.env["BINDCHECK_REQUIRE_LANES"] !== "1")("in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
    browser = await chromium.launch({ executablePath: present(executablePath, "chromium on PATH"), args });
  });
  afterAll(() => browser?.close());

  /** Every test also holds the page to no error and no request. */
  async function open(report: Report, options: BrowserContextOptions = {}, hash = ""): Promise<Page> {
    const url = pathToFileURL(put(join(scratch(), "report.html"), htmlReport(report))).href;
    const page = await browser.newPage({ offline: true, ...options });
    const trouble: string[] = [];
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("console", (message) => trouble.push(message.text()));
    page.on("request", (request) => request.url().startsWith(url) || trouble.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(trouble).toEqual([]);
    });
    await page.goto(url + hash);
    return page;
  }

  const shown = (page: Page): Promise<string[]> => page.locator(".finding:visible summary code").allTextContents();

  test("the matrix fits 1,200 pixels, with every check and the longest names", async () => {
    const checks = checkNames.map((check) => ({ check, ran: true }));
    const long = { subject: "interoptopus", version: "0.14.27+0123456789ab", language: "c-windows" };
    const findings = checkNames.flatMap((check) =>
      Array.from({ length: 12 }, (_, at) => finding({ ...long, id: `${check}${at}`, check, known: true })),
    );
    const lanes = [lane({ ...long, checks, signatures: 100_000, calls: 10_000_000 })];
    const page = await open({ ...fullReport(), lanes, findings }, { viewport: { width: 1200, height: 800 } });
    expect(await page.locator("#matrix .scroll").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  });

  test("the keyboard leads from the matrix to a finding's detail, interface and replay command", async () => {
    const page = await open(fullReport());
    for (let presses = 0; presses < 20 && (await page.locator("a.mark:focus").count()) === 0; presses++) {
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
    await page.locator("#finding-3fa41c summary:focus").waitFor();
    expect(await shown(page)).toEqual(["3fa41c"]);
    expect(await page.locator("#finding-3fa41c pre:visible").allTextContents()).toEqual([
      fullReport().findings[1]!.detail,
      "functions:\n  - name: f\n    return: string",
      "bindcheck replay 3fa41c",
    ]);
  });

  test("filters narrow the findings, which start with the new ones", async () => {
    const page = await open(fullReport());
    await page.getByLabel("Status").selectOption("known");
    expect(await shown(page)).toEqual(["77b0e2"]);
    await page.getByRole("button", { name: "Show all" }).click();
    expect(await shown(page)).toEqual(["3fa41c", "3f9d00", "77b0e2"]);
    await page.getByRole("searchbox").fill("LEAST");
    expect(await shown(page)).toEqual(["3f9d00"]);
  });

  test("a link to a lane shows its limits, what it left out and its coverage", async () => {
    const text = await (await open(fullReport(), {}, "#lane-2")).locator("#lane-2").innerText();
    for (const part of ["no ledger", "held as a double", "self, crate", "string\t41", "f32 as map-key"]) {
      expect(text).toContain(part);
    }
  });

  test("text stays text, and a narrow dark screen needs no sideways scrolling", async () => {
    const page = await open(awkwardReport(), { viewport: { width: 360, height: 700 }, colorScheme: "dark" });
    await page.locator("details").evaluateAll((all) => all.forEach((one) => one.setAttribute("open", "")));
    expect(await page.locator("img").count()).toBe(0);
    expect(await page.locator(".finding pre").first().textContent()).toBe(printable(awkwardText));
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
    expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toBe("rgb(17, 21, 27)");
  });

  test("an XML parser reads the JUnit file's text back", async () => {
    const page = await open(fullReport());
    const message = await page.evaluate((xml) => {
      const parsed = new DOMParser().parseFromString(xml, "text/xml");
      return (parsed.querySelector("parsererror") ?? parsed.querySelector("failure"))?.getAttribute("message");
    }, junitReport(awkwardReport()));
    expect(message).toBe(printable(awkwardText));
  });
});
