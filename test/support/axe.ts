import axe from 'axe-core'
import type { Page } from 'playwright-core'

/** What axe finds against WCAG 2.1 AA on the page as it stands, one line a fault. */
export async function accessibilityFaults(page: Page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate<axe.AxeResults>(
    "axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'], preload: false })"
  )
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))
}
