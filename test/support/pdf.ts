import { execFileSync, spawnSync } from 'node:child_process'

/** Poppler reads the PDFs back, as a reader that is independent of their writer. */
export const hasPoppler = spawnSync('pdftotext', ['-v']).error === undefined

/** The text of each page, with runs of white space as one space. */
export function pdfPages(pdf: Uint8Array): string[] {
  const text = execFileSync('pdftotext', ['-layout', '-', '-'], { input: pdf, encoding: 'utf8' })
  return text
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, ' '))
}
