import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'

const [light, dark] = readFileSync('src/renderer/styles/tokens.css', 'utf8').split("[data-theme='dark']")

function luminance(css: string, token: string) {
  const channels = new RegExp(`--${token}: #(..)(..)(..);`).exec(css)!.slice(1)
  const [red, green, blue] = channels
    .map((hex) => parseInt(hex, 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

const TONES = ['accent', 'good', 'warn', 'bad']
const BACKGROUNDS = ['background', 'surface', 'surface-raised', ...TONES.map((tone) => `${tone}-soft`)]
const PAIRS = ['text', 'text-muted', ...TONES].flatMap((text) => BACKGROUNDS.map((background) => [text, background]))

it.each(Object.entries({ light, dark }))('gives every text 4.5:1 on every background in the %s theme', (_name, css) => {
  for (const pair of [...PAIRS, ['on-accent', 'accent']]) {
    const sides = pair.map((token) => luminance(css, token) + 0.05)
    expect(Math.max(...sides) / Math.min(...sides), pair.join(' on ')).toBeGreaterThanOrEqual(4.5)
  }
})
