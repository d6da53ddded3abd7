import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ROOT } from './root.js'

// TypeScript 7 has no compiler API. Its declaration files are regular enough to be read by their indentation.

export interface Declaration {
  file: string
  name: string
  /** With its overloads, and without comments. */
  text: string
  isDocumented: boolean
  /** Its own members that have no doc comment. */
  undocumented: string[]
}

interface Module {
  declarations: Map<string, Declaration>
  /** Names that come from other files of the package, imported or exported again. */
  links: Map<string, { file: string; name: string }>
  exports: string[]
  /** `declare module` blocks, which add to another package's types. */
  augmentations: string[]
}

const STATEMENT = /(\/\*\*(?:(?!\*\/)[^])*\*\/\n)?^([a-z].*(?:\n[ \t{}\])>].*)*)/gm
const BARE_MEMBER = /(?<!\*\/)\n {4}(?:readonly )?(\w+)/g
const DECLARED = /^(export )?(?:declare )?(?:abstract )?(?:function|class|interface|type|const) (\w+)/
const LINKED = /^(import|export) (?:type )?\{([^}]*)\} from '(?:(\.[^']*)\.js|#common)'/

const COMMON = join(ROOT, 'dist/types/common/src/index.d.ts')

const modules = new Map<string, Module>()

export function readModule(file: string): Module {
  const known = modules.get(file)
  if (known) return known
  const module: Module = { declarations: new Map(), links: new Map(), exports: [], augmentations: [] }
  modules.set(file, module)
  // A comment on a member of a union is not indented, and would end the statement.
  const source = readFileSync(file, 'utf8').replace(/^\/\*\*.*\*\/\n(?=[{ ])/gm, '')
  for (const [, comment, statement = ''] of source.matchAll(STATEMENT)) {
    const text = statement.replace(/^\s*\/\*\*[^]*?\*\/\n/gm, '').replace(/^export (declare )?|^declare /, '')
    const [, exported, name] = DECLARED.exec(statement) ?? []
    const [, direction, names, from] = LINKED.exec(statement) ?? []
    if (statement.startsWith('declare module')) module.augmentations.push(text)
    if (name) {
      const overloads = module.declarations.get(name)
      if (exported && !overloads) module.exports.push(name)
      const isDocumented = overloads?.isDocumented ?? comment !== undefined
      module.declarations.set(name, {
        file,
        name,
        text: overloads ? `${overloads.text}\n${text}` : text,
        isDocumented,
        undocumented: Array.from(statement.matchAll(BARE_MEMBER), ([, member = '']) => member),
      })
    }
    for (const link of names?.match(/\w[^,]*/g) ?? []) {
      const [original = '', alias = original] = link
        .trim()
        .replace(/^type /, '')
        .split(' as ')
      module.links.set(alias, { file: from ? join(dirname(file), `${from}.d.ts`) : COMMON, name: original })
      if (direction === 'export') module.exports.push(alias)
    }
  }
  return module
}

export function resolve(file: string, name: string): Declaration | undefined {
  const { declarations, links } = readModule(file)
  const link = links.get(name)
  return declarations.get(name) ?? (link && resolve(link.file, link.name))
}

/** The declarations with all that they refer to. */
export function reachableFrom(roots: Declaration[]): Declaration[] {
  const found = new Set(roots)
  for (const { file, text } of found) {
    for (const [word] of text.matchAll(/\b[A-Z]\w*/g)) {
      const declaration = resolve(file, word)
      if (declaration) found.add(declaration)
    }
  }
  return [...found]
}
