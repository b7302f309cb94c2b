// Makes the custom elements manifest from the JSDoc and decorators in src/.
import { readFileSync } from 'node:fs';
import { create, ts as analyzerTs } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import ts from 'typescript';
import { sourceProgram } from './declarations.js';
import { inProject, listFiles } from './files.js';

const program = sourceProgram();
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(
  checker.getSymbolAtLocation(program.getSourceFile(inProject('src/index.ts'))),
);

function exportedType(name) {
  const symbol = exported.find((candidate) => candidate.name === name);
  if (!symbol) throw new Error(`src/index.ts must export ${name}.`);
  const isAlias = symbol.flags & ts.SymbolFlags.Alias;
  return checker.getDeclaredTypeOfSymbol(isAlias ? checker.getAliasedSymbol(symbol) : symbol);
}

/** The analyzer copies types as written. The compiler also knows inferred ones and named unions. */
function typeOf(ownerName, memberName) {
  const member = exportedType(ownerName).getProperty(memberName);
  if (!member) throw new Error(`${memberName} is documented, but ${ownerName} does not have it.`);
  const type = checker.getTypeOfSymbol(member);
  const { NoTruncation, InTypeAlias, UseSingleQuotesForStringLiteralType } = ts.TypeFormatFlags;
  const format = NoTruncation | UseSingleQuotesForStringLiteralType;
  const isChoice = type.isUnion() && type.types.every((option) => option.isStringLiteral());
  const written = member.valueDeclaration?.type;
  if (written && !isChoice) return { text: written.getText().replace(/\s+/g, ' ') };
  return { text: checker.typeToString(type, undefined, format | (isChoice && InTypeAlias)) };
}

/** A constant's name means nothing to a reader of the manifest, so this gives its value. */
function literalOf(text, path) {
  const { Variable, Alias } = ts.SymbolFlags;
  const file = program.getSourceFile(inProject(path));
  const constant = checker
    .getSymbolsInScope(file, Variable | Alias)
    .find(({ name }) => name === text);
  return constant
    ? checker.typeToString(checker.getTypeOfSymbol(constant))
    : text.replace(/(?<=\d)_/g, '');
}

/** The project's `property` decorator gives a default as `fallback`, not as an initial value. */
const fallbackPlugin = {
  name: 'fallback',
  analyzePhase({ node, moduleDoc }) {
    if (!analyzerTs.isPropertyAssignment(node) || node.name.getText() !== 'fallback') return;
    const decorated = analyzerTs.findAncestor(node, analyzerTs.isDecorator)?.parent;
    if (!decorated) return;
    const named = (list, { name }) => list.find((item) => item.name === name.getText());
    const field = named(named(moduleDoc.declarations, decorated.parent).members, decorated);
    if (field) field.default = literalOf(node.initializer.getText(), moduleDoc.path);
  },
};

const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !isStatic && !/^[#[]/.test(name);

/** Base classes are not public, so nothing points at them. */
const asOwn = (item) => ({ ...item, inheritedFrom: undefined });

function publicFace(element) {
  const members = element.members
    .filter(isPublic)
    // The analyzer takes `other.x = …` in a constructor for a field of the class.
    .filter(({ name }) => exportedType(element.name).getProperty(name))
    .map((member) =>
      member.kind === 'field' ? { ...member, type: typeOf(element.name, member.name) } : member,
    );
  const face = {
    ...element,
    superclass: { name: 'HTMLElement', package: 'global:' },
    members,
    // A step also observes `hidden`, which is HTML's own.
    attributes: element.attributes?.flatMap((attribute) => {
      const field = members.find(({ name }) => name === attribute.fieldName);
      return field ? { ...attribute, type: field.type, default: field.default } : [];
    }),
    events: element.events?.map((event) => ({
      ...event,
      type: typeOf('WfEventMap', event.name),
    })),
  };
  return Object.fromEntries(
    Object.entries(face).map(([key, value]) => [key, value?.map?.(asOwn) ?? value]),
  );
}

/** Each element is listed under the built module that users import it from. */
function moduleOf(element) {
  const path = `dist/esm/elements/${element.tagName.replace('wf-', '')}/index.js`;
  const declaration = { name: element.name, module: path };
  return {
    kind: 'javascript-module',
    path,
    declarations: [publicFace(element)],
    exports: [
      { kind: 'js', name: element.name, declaration },
      { kind: 'custom-element-definition', name: element.tagName, declaration },
    ],
  };
}

export function createManifest() {
  const parse = (path) =>
    analyzerTs.createSourceFile(
      path,
      readFileSync(inProject(path), 'utf8'),
      analyzerTs.ScriptTarget.Latest,
      true,
    );
  const { schemaVersion, modules } = create({
    modules: listFiles('src/elements').map(parse),
    plugins: [...litPlugin(), fallbackPlugin],
  });
  const elements = modules.flatMap((module) => module.declarations).filter((item) => item.tagName);
  return { schemaVersion, modules: elements.map(moduleOf) };
}
