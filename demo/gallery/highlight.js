// Just enough colouring for the examples. Each group's name becomes a class.

const GRAMMARS = {
  html: /(?<comment><!--[^]*?-->|(?<=\s)\/\/ .*)|(?<tag><\/?[a-z][\w-]*)|(?<string>(?<==)(?:"[^"]*"|'[^']*'))|(?<name>(?<=\s)[a-z][\w-]*(?==["']))/g,
  js: /(?<comment>(?<!\S)\/\/ .*|\/\*[^]*?\*\/)|(?<string>"[^"\n]*"|'[^'\n]*')|(?<tag><\/?[a-z][\w-]*)|(?<name>\b(?:async|await|class|const|export|extends|from|function|if|import|let|new|return|static|throw)\b(?![=-]))/g,
  json: /(?<name>"(?:\\.|[^"\\])*"(?=:))|(?<string>"(?:\\.|[^"\\])*")|(?<tag>true|false|null|-?\d[\d.e+-]*)/g,
};

/** The text as strings and spans, ready to append. */
export function highlight(text, language) {
  const nodes = [];
  let end = 0;
  for (const match of text.matchAll(GRAMMARS[language])) {
    const span = document.createElement('span');
    span.className = Object.keys(match.groups).find((group) => match.groups[group]);
    span.textContent = match[0];
    nodes.push(text.slice(end, match.index), span);
    end = match.index + match[0].length;
  }
  return [...nodes, text.slice(end)];
}
