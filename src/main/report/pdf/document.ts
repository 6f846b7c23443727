import { createRequire } from 'node:module'
import pdfmake, { type Content } from 'pdfmake'
import { COLOURS, FONT, MARGIN, printable, STYLES } from './style'

export interface PdfDocument {
  title: string
  /** On every page, beside its number. The default is the title. */
  footer?: string
  landscape?: boolean
  /** Made with the functions of `blocks.ts` and `chart-block.ts`. */
  content: Content[]
}

const fontFile = (face: string): string =>
  createRequire(import.meta.url).resolve(`pdfmake/fonts/Roboto/Roboto-${face}.ttf`)

const FACES = {
  normal: fontFile('Regular'),
  bold: fontFile('Medium'),
  italics: fontFile('Italic'),
  bolditalics: fontFile('MediumItalic')
}

pdfmake.setFonts({ [FONT]: FACES })
// A document reads its fonts and nothing else.
pdfmake.setUrlAccessPolicy(() => false)
pdfmake.setLocalAccessPolicy((path) => Object.values(FACES).includes(path))

/** A4 in the house style, with numbered pages. The library is heavy: call this from a job. */
export function toPdf({ title, footer = title, landscape, content }: PdfDocument): Promise<Buffer> {
  return pdfmake
    .createPdf({
      info: { title, creator: 'Offblock', producer: 'Offblock' },
      language: 'en-GB',
      pageSize: 'A4',
      pageOrientation: landscape ? 'landscape' : 'portrait',
      pageMargins: [MARGIN, MARGIN, MARGIN, MARGIN + 8],
      defaultStyle: { font: FONT, fontSize: 9.5, lineHeight: 1.2, color: COLOURS.text },
      styles: STYLES,
      footer: (page, pages) => ({
        columns: [printable(footer), { text: `Page ${page} of ${pages}`, width: 70, alignment: 'right' }],
        style: 'label',
        margin: [MARGIN, 16, MARGIN, 0]
      }),
      content
    })
    .getBuffer()
}
