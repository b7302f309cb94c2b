// Reads from the built package all the names that a user can reach without a browser.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const inProject = (path) => new URL(`../../${path}`, import.meta.url);
export const read = (path) => readFileSync(inProject(path), 'utf8');
const load = (path) => import(inProject(`dist/esm/${path}`));

export const sorted = (names) => [...new Set(names)].sort();

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** Each specifier that `exports` in package.json lets through. */
export function entryPoints() {
  const { name, exports } = JSON.parse(read('package.json'));
  const paths = Object.entries(exports).flatMap(([path, target]) => {
    if (!path.includes('*')) return path;
    const [folder, ending] = (target.default ?? target).split('*');
    return readdirSync(inProject(folder), { recursive: true })
      .filter((file) => file.endsWith(ending))
      .map((file) => path.replace('*', file.slice(0, -ending.length)));
  });
  return sorted(paths.filter((path) => exports[path] !== null).map((path) => name + path.slice(1)));
}

/** By specifier, for the modules that export anything. */
async function byModule(namesIn) {
  const scripts = entryPoints().filter((specifier) => !/\.(css|json)$/.test(specifier));
  const entries = await Promise.all(scripts.map(async (it) => [it, await namesIn(it)]));
  return Object.fromEntries(entries.filter(([, names]) => Object.keys(names).length));
}

export const moduleExports = () =>
  byModule(async (specifier) => sorted(Object.keys(await import(specifier))));

/** Gives the exported `types` with their members, and the members of each exported class. */
export async function declarations() {
  const fileOf = (specifier) =>
    fileURLToPath(import.meta.resolve(specifier)).replace(/\.js$/, '.d.ts');
  // The frameworks' types export nothing, and need packages that aren't installed here.
  const files = entryPoints().filter((it) => !/\/types\/|\.(css|json)$/.test(it));
  const program = ts.createProgram(files.map(fileOf), {
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const checker = program.getTypeChecker();
  const isOurs = (node) => !program.isSourceFileDefaultLibrary(node.getSourceFile());
  const membersOf = (type) =>
    sorted(
      (type.isUnion() ? type.types : [type])
        .flatMap((part) => part.getProperties())
        .filter(({ name, declarations }) => name !== '#private' && declarations?.some(isOurs))
        .map(({ name }) => name),
    );

  const classes = {};
  const types = await byModule((specifier) => {
    if (!files.includes(specifier)) return {};
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(specifier)));
    const found = {};
    for (const exported of checker.getExportsOfModule(module)) {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      if (!(symbol.flags & ts.SymbolFlags.Type)) continue;
      const members = membersOf(checker.getDeclaredTypeOfSymbol(symbol));
      if (symbol.flags & ts.SymbolFlags.Class) classes[exported.name] = members;
      // The keys of the wording have a list of their own.
      else found[exported.name] = exported.name === 'Messages' ? [] : members;
    }
    return found;
  });
  return { types, classes };
}

/** Those that a page or an editor names. The others are reached only through these. */
export const builtFiles = () =>
  sorted(
    readdirSync(inProject('dist'), { recursive: true })
      .map((path) => `dist/${path.replaceAll('\\', '/')}`)
      .filter((path) => /\.(js|css|json|txt)$/.test(path))
      .filter((path) => !/^dist\/(types\/|esm\/(?!index\.js$)|auto\/.*\.\w{8}\.js$)/.test(path)),
  );

/** What the manifest, and so the API reference, says of each element. */
export function documentedElements() {
  const { modules } = JSON.parse(read('custom-elements.json'));
  const entries = modules.map(({ declarations: [element] }) => {
    const { attributes, members, events, slots, cssParts, cssStates, cssProperties } = element;
    const lists = { attributes, members, events, slots, parts: cssParts, states: cssStates };
    const namesIn = (items = []) => sorted(items.map(({ name }) => name));
    return [element.tagName, mapValues({ ...lists, cssProperties }, namesIn)];
  });
  return Object.fromEntries(entries);
}

export const messageKeys = async () => sorted(Object.keys((await load('locales/en.js')).en));

export const functionNames = async () =>
  sorted(Object.keys((await load('core/expression/functions/index.js')).BUILT_IN));

export async function serverMembers() {
  const { compile } = await import('workflow-elements/server');
  const form = compile(`<wf-workflow><wf-step>
    <wf-input name="nick" label="Nick" remote="/check" required></wf-input>
  </wf-step></wf-workflow>`);
  const objects = {
    form,
    standardSchema: form['~standard'],
    unchecked: form.unchecked[0],
    accepted: await form.validate({ nick: 'Ada' }),
    refused: await form.validate({}),
  };
  return mapValues(objects, (object) => sorted(Object.keys(object)));
}

export const ruleNames = async () =>
  sorted((await load('cli/check/rules/index.js')).RULES.map(({ name }) => name));

/** Each command's flags, with the values of one that takes only some: `--format=json`. */
export async function commandFlags() {
  const { COMMANDS } = await load('cli/commands.js');
  const entries = Object.entries(COMMANDS).map(async ([command, [, loadCommand]]) => {
    const flags = Object.entries((await loadCommand()).default.flags).flatMap(
      ([name, { choices }]) => choices?.map((choice) => `--${name}=${choice}`) ?? `--${name}`,
    );
    return [command, sorted(flags)];
  });
  return Object.fromEntries(await Promise.all(entries));
}
