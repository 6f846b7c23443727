import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const source = (folder: string): string => fileURLToPath(new URL(`./src/${folder}`, import.meta.url))

// The install checks fetch packages and take minutes, so they have a mode of their own.
const INSTALL = { include: ['test/install/*.test.ts'], testTimeout: 600_000, hookTimeout: 600_000 }
const USUAL = { include: ['test/**/*.test.ts'], exclude: INSTALL.include, testTimeout: 120_000, hookTimeout: 120_000 }

export default defineConfig(({ mode }) => ({
  resolve: { alias: { '@shared': source('shared'), '@main': source('main'), '@renderer': source('renderer') } },
  test: {
    ...(mode === 'install' ? INSTALL : USUAL),
    globalSetup: 'test/support/global-setup.ts',
    maxWorkers: Math.min(availableParallelism(), 4),
    expect: { poll: { timeout: 30_000 } }
  }
}))
