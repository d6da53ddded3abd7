import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild'

const BENCH = fileURLToPath(new URL('..', import.meta.url))
export const ROOT = fileURLToPath(new URL('../../../..', import.meta.url))

/** Without it the names of tiercache lead to its source, through `tsconfig.json`. */
const asItShips: Plugin = {
  name: 'as-it-ships',
  setup(esbuild) {
    esbuild.onResolve({ filter: /^tiercache($|\/)/ }, ({ path }) => ({
      path: `${ROOT}dist/${path.slice('tiercache/'.length) || 'index'}.js`,
      sideEffects: false,
    }))
  },
}

const oneReact: Plugin = {
  name: 'one-react',
  setup(esbuild) {
    esbuild.onResolve({ filter: /^(react|react-dom)($|\/)/ }, ({ path, kind, pluginData }) =>
      pluginData ? undefined : esbuild.resolve(path, { kind, resolveDir: BENCH, pluginData: true }),
    )
  },
}

/** A production build. */
async function bundle(contents: string, options?: BuildOptions): Promise<{ code: string; meta: Metafile }> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: BENCH },
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    jsx: 'automatic',
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [asItShips, oneReact],
    ...options,
    metafile: true,
    write: false,
  })
  return { code: outputFiles[0]?.text ?? '', meta: metafile }
}

const FROM_SOURCE: BuildOptions = { plugins: [oneReact] }

export async function pageScript(library: string, options?: BuildOptions): Promise<string> {
  const entry = `import * as adapter from './adapters/${library}'; import { start } from './page/start'; start(adapter)`
  return (await bundle(entry, { banner: { js: 'window.scriptStart=performance.now();' }, ...options })).code
}

/** For the profiler, which tells a file by its lines. */
export const readableScript = (library: string): Promise<string> =>
  pageScript(library, { ...FROM_SOURCE, minify: false })

/** Provider, hook and persistence, without React. */
const minimalImport = (library: string, options?: BuildOptions): ReturnType<typeof bundle> =>
  bundle(`export { minimal } from './adapters/${library}'`, {
    format: 'esm',
    external: ['react', 'react-dom'],
    ...options,
  })

export const minimalSize = async (library: string): Promise<number> =>
  gzipSync((await minimalImport(library)).code, { level: 9 }).length

/** Minified, not gzipped. */
export async function minimalBytesByFile(library: string): Promise<[file: string, bytes: number][]> {
  const [output] = Object.values((await minimalImport(library, FROM_SOURCE)).meta.outputs)
  return Object.entries(output?.inputs ?? {}).map(([file, { bytesInOutput }]) => [file, bytesInOutput])
}
