import { InputError } from '@shared/model/input-error'
import { MINUTES_PER_DAY, type Instant, type Minutes } from '@shared/model/time'
import { dayNumber, type DayNumber } from '../airports/local-time'
import { guardRow, RowFault } from '../faults'
import { quote, type Place } from '../notices'
import type { Reading } from '../reading'
import type { SourceFile } from '../source/files'
import { eachLine } from '../source/lines'
import { cleanCell, wholeNumber } from '../table/cells'
import { fullYear } from '../table/stamps'

/** One line of an instance's file. Fields count from 0. */
export class Line {
  constructor(
    readonly fields: string[],
    readonly place: Required<Omit<Place, 'column'>>
  ) {}

  read<Value>(at: number, expected: string, parse: (text: string) => Value | null | undefined): Value {
    const text = this.fields.at(at)
    const value = text === undefined ? null : parse(text)
    if (value !== null && value !== undefined) return value
    throw new RowFault(text === undefined ? `${expected} is missing` : `${quote(text)} is not ${expected}`, `${at + 1}`)
  }

  matching(at: number, expected: string, pattern: RegExp): string {
    return this.read(at, expected, (text) => (pattern.test(text) ? text : null))
  }

  number(at: number, lowest = 0): number {
    return this.read(at, 'a whole number', wholeNumber(lowest, 10_000))
  }

  flightNumber(at: number): string {
    return String(Number(this.matching(at, 'a flight id', /^\d{1,5}$/)))
  }

  day(at: number): DayNumber {
    return this.read(at, 'a date such as 07/01/06', (text) => {
      const match = /^(\d\d?)\/(\d\d?)\/(\d\d|\d{4})$/.exec(text)
      return match && dayNumber(fullYear(match[3]), Number(match[2]), Number(match[1]))
    })
  }

  /** `00:10+1` is ten past midnight on the next day. */
  clock(at: number): Minutes {
    return this.read(at, 'a time such as 13:05', (text) => {
      const match = /^([01]?\d|2[0-4]):([0-5]\d)([+-]\d)?$/.exec(text)
      return match && Number(match[1]) * 60 + Number(match[2]) + Number(match[3] ?? 0) * MINUTES_PER_DAY
    })
  }

  /** A date and then a time. */
  instant(at: number): Instant {
    return this.day(at) * MINUTES_PER_DAY + this.clock(at + 1)
  }
}

export function fileNamed(files: SourceFile[], name: string): SourceFile | undefined {
  return files.find((file) => file.name.toLowerCase().replace(/\.gz$/, '') === name)
}

/** The files of one ROADEF 2009 instance. */
export class Instance {
  constructor(
    readonly name: string,
    private readonly files: SourceFile[],
    readonly reading: Reading
  ) {
    const missing = ['flights.csv', 'rotations.csv', 'aircraft.csv'].filter((needed) => !this.has(needed))
    if (missing.length > 0) throw new InputError(`${name}: this ROADEF instance lacks ${missing.join(' and ')}`)
    if (files.filter((file) => fileNamed([file], 'rotations.csv')).length > 1)
      throw new InputError(`${name}: there are several ROADEF instances in it; import one at a time`)
  }

  has(name: string): boolean {
    return fileNamed(this.files, name) !== undefined
  }

  /** Reads a file up to its closing `#`. A fault costs its line alone. An absent file is empty. */
  async each(name: string, read: (line: Line) => void): Promise<void> {
    const file = fileNamed(this.files, name)
    if (!file) return
    let ended = false
    await eachLine(file, { encoding: this.reading.options.encoding }, (written, row) => {
      const text = cleanCell(written).toUpperCase()
      ended ||= text === '#'
      if (ended || text === '' || text.startsWith('%')) return
      const place = { file: file.name, row }
      guardRow(
        () => read(new Line(text.split(' '), place)),
        ({ detail, column }) => this.reading.notices.add('The row is left out', { ...place, column }, detail)
      )
    })
  }

  note(title: string, detail?: string): void {
    this.reading.notices.add(title, { file: this.name }, detail)
  }
}
