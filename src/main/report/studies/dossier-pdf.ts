import type { Content } from 'pdfmake'
import { asText, type Dossier, type Section } from '@shared/charts/figures'
import { bullets, keyFigures, onNewPage, table, text, together } from '../pdf/blocks'
import { chartBlock } from '../pdf/chart-block'
import { toPdf } from '../pdf/document'

function findingPage({ title, subtitle, finding, headline, support, summary, labels }: Dossier): Content[] {
  const words = summary.figures.columns.flatMap(({ format }, column) => (format === 'text' ? column : []))
  return [
    text(title, 'title'),
    text(subtitle, 'subtitle'),
    text(finding, 'lead'),
    keyFigures(headline),
    text(`${labels.join(' · ')}. See the caveats at the end.`, 'note'),
    bullets(support),
    text(summary.title, 'heading'),
    table(asText(summary.figures), { words }),
    text(summary.note, 'note')
  ]
}

function chartsOf({ title, exhibits }: Section): Content[] {
  const [first, ...rest] = exhibits.map((exhibit) => chartBlock(exhibit, { height: 160 }))
  return [together(text(title, 'heading'), first), ...rest]
}

function pairs(title: string, columns: string[], rows: Dossier['facts']): Content[] {
  return rows.length === 0
    ? []
    : [text(title, 'heading'), table({ columns, rows }, { words: [0, 1], widths: [130, '*'] })]
}

/** The finding, then the charts, then what they rest on. Build the dossier with `PRINT_PALETTE`. */
export function dossierPdf(dossier: Dossier): Promise<Buffer> {
  return toPdf({
    title: dossier.title,
    footer: ['Offblock', ...dossier.labels].join(' · '),
    content: [
      ...findingPage(dossier),
      ...dossier.sections.flatMap(chartsOf),
      onNewPage(text('Method', 'heading')),
      ...dossier.method.map((paragraph) => text(paragraph)),
      ...pairs('Data, seed and version', ['Item', 'Value'], dossier.facts),
      ...pairs('Settings', ['Setting', 'Value'], dossier.settings),
      together(text('Caveats', 'heading'), bullets(dossier.caveats))
    ]
  })
}
