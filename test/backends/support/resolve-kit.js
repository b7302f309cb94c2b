// A module hook, with which a Node app finds this checkout by the package's name.
const parentURL = new URL('../../../package.json', import.meta.url).href;

export const resolve = (specifier, context, next) =>
  next(specifier, specifier.startsWith('workflow-elements') ? { ...context, parentURL } : context);
