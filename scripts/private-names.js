// Finds the property names that the built scripts may shorten.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { sourceProgram } from './declarations.js';
import { inProject } from './files.js';

/** The server module is in no script, so its uses of a name decide nothing. */
const isOurs = (node) =>
  /[\\/]src[\\/](?!server[\\/])/.test(node.getSourceFile().fileName) &&
  !node.getSourceFile().isDeclarationFile;
const isMarked = (node, tag) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === tag);

/** A member of one of our classes or of a type marked `@sealed`, unless a page can see it. */
function isPrivate(declaration) {
  if (!isOurs(declaration)) return false;
  const owner = ts.isParameter(declaration) ? declaration.parent.parent : declaration.parent;
  if (!ts.isClassLike(owner)) return isMarked(owner, 'sealed');
  // An element keeps its private side under symbols.
  return !/^Wf|Element$/.test(owner.name?.text ?? '');
}

/** The declarations that a property's name stands for, or `undefined` if `node` is no such name. */
function declarationsOf(node, checker) {
  const { parent } = node;
  const on = (type) =>
    (type?.isUnion() ? type.types : [type]).flatMap(
      (it) => it?.getProperty(node.text)?.declarations ?? [],
    );
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent))
    return (parent.propertyName ?? parent.name) === node
      ? on(checker.getTypeAtLocation(parent.parent))
      : undefined;
  if (parent.name !== node) return undefined;
  if (ts.isPropertyAccessExpression(parent))
    return checker.getSymbolAtLocation(node)?.declarations ?? [];
  if (ts.isObjectLiteralExpression(parent.parent))
    return on(checker.getContextualType(parent.parent));
  const isMember =
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isParameterPropertyDeclaration(parent, parent.parent);
  return isMember ? [parent] : undefined;
}

/** `workflow.notify('onLoad')` calls each observer's method of that name. */
const isMoment = ({ parent, text }) =>
  ts.isCallExpression(parent) &&
  parent.expression.name?.text === 'notify' &&
  parent.arguments[0].text === text;

/** Has the minifier shorten those strings along with the methods. */
export const markMoments = (code) => code.replace(/\.notify\(\s*(?=")/g, '$&/*@__KEY__*/');

/**
 * A name is private only if every use of it in src/ is known to be of a private member. One use on
 * the page's, a library's or stored data, or in a string, keeps it everywhere.
 */
function find() {
  const program = sourceProgram();
  const checker = program.getTypeChecker();
  const names = new Set();
  const lit = readFileSync(inProject('node_modules/lit-html/lit-html.js'), 'utf8');
  const kept = new Set(lit.match(/\w+/g));
  const visit = (node) => {
    if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent) && !isMoment(node))
      kept.add(node.text);
    const declarations = ts.isIdentifier(node) && declarationsOf(node, checker);
    if (declarations)
      (declarations.length && declarations.every(isPrivate) ? names : kept).add(node.text);
    ts.forEachChild(node, visit);
  };
  program.getSourceFiles().filter(isOurs).forEach(visit);
  return { names: [...names].filter((name) => !kept.has(name)), kept: [...kept] };
}

let found;
export const privateNames = () => (found ??= find());
