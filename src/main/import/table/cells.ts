const MISSING = new Set(['', 'NA', 'N/A', '#N/A', '\\N', 'NULL', 'NAN', 'NAT', 'NONE', '<NA>', '-', '--', '—', '–'])

/** Without what editors and exporters wrap round a value, or the apostrophe that keeps it from being a formula. */
export function cleanCell(cell: string): string {
  if (/^[\w:./+-]*$/.test(cell)) return cell
  return cell
    .normalize('NFKC')
    .replace(/\p{Cc}\[[\d;]*m/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/[\p{Cc}\p{Cf}]/gu, '')
    .replaceAll('−', '-')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[=+\-@'\d])/, '')
}

export function isMissing(text: string): boolean {
  return text.length <= 4 && !(text[0] >= '0' && text[0] <= '9') && MISSING.has(text.toUpperCase())
}

/** Null unless the text is a number: `12`, `12.0`, `1.2e1`, `12,5`, `1,234.5`, `1.234,5` or `1 234`. */
export function parseNumber(text: string): number | null {
  let plain = text
  if (text.length > 30) return null
  if (/[ ,']/.test(text)) {
    if (/^[+-]?[1-9]\d{0,2}([ ,']\d{3})+(\.\d+)?$/.test(text)) plain = text.replace(/[ ,']/g, '')
    else if (/^[+-]?(\d+|[1-9]\d{0,2}([ .']\d{3})+),\d+(e[+-]?\d+)?$/i.test(text))
      plain = text.replace(/[ .']/g, '').replace(',', '.')
  }
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN
  return Number.isFinite(value) ? value + 0 : null
}

/** 1.800 is a thousand and more where a whole number is due: 1.8 is not whole. */
export function parseWhole(text: string): number | null {
  if (/^-?\d{1,9}$/.test(text)) return Number(text) + 0
  const value = parseNumber(/^[1-9]\d{0,2}\.(?!000)\d{3}$/.test(text) ? text.replace('.', '') : text)
  return Number.isInteger(value) ? value : null
}

/** Makes a parser of whole numbers within a range. */
export function wholeNumber(low: number, high: number): (text: string) => number | null {
  return (text) => {
    const value = parseWhole(text)
    return value !== null && value >= low && value <= high ? value : null
  }
}

/** Makes a parser of durations: `95`, `95 min` or `1:35`. */
export function duration(low: number, high: number): (text: string) => number | null {
  const whole = wholeNumber(low, high)
  return (text) => {
    const plain = whole(text)
    if (plain !== null) return plain
    const clock = /^(-?)(\d{1,2}):([0-5]\d)(?::00)?$/.exec(text)
    return whole(clock ? clock[1] + (Number(clock[2]) * 60 + Number(clock[3])) : text.replace(/ ?min(ute)?s?$/i, ''))
  }
}

export function parseFlag(text: string): boolean | null {
  if (/^(0([.,]0+)?|false|f|no|n)$/i.test(text)) return false
  return /^(1([.,]0+)?|true|t|yes|y|x)$/i.test(text) ? true : null
}
