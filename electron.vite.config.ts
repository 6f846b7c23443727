import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'

const source = (path: string): string => resolve(import.meta.dirname, 'src', path)
const out = (folder: string): string => resolve(process.env.OFFBLOCK_BUILD ?? import.meta.dirname, 'out', folder)
const alias = { '@shared': source('shared'), '@main': source('main'), '@renderer': source('renderer') }

// A sandboxed preload must be CommonJS. The targets are those of Electron 33, the oldest that is tested.
const output = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: 'chunks/[name]-[hash].cjs' } as const
// For scripts/notices.js.
const license = { fileName: 'licences.json' }

export default defineConfig({
  main: {
    resolve: { alias },
    build: {
      target: 'node20',
      outDir: out('main'),
      // Electron 33 cannot require ES modules, so packages that are or need them are built in.
      externalizeDeps: { exclude: ['saxen', 'pdfmake'] },
      license,
      emptyOutDir: true,
      rolldownOptions: {
        input: {
          electron: source('main/hosts/electron/main.ts'),
          cli: source('main/hosts/cli/main.ts'),
          worker: source('main/hosts/worker.ts')
        },
        external: [/^or-tools-wasm/],
        output
      }
    }
  },
  preload: {
    resolve: { alias },
    build: {
      target: 'node20',
      outDir: out('preload'),
      emptyOutDir: true,
      rolldownOptions: { input: { preload: source('main/hosts/electron/preload.ts') }, output }
    }
  },
  renderer: {
    root: source('renderer'),
    resolve: { alias },
    plugins: [vue()],
    build: {
      target: 'chrome130',
      outDir: out('renderer'),
      license,
      emptyOutDir: true,
      minify: true,
      chunkSizeWarningLimit: 1500,
      rolldownOptions: { input: source('renderer/index.html') }
    }
  }
})
