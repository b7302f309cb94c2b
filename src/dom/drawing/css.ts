/** A style sheet that is parsed when it is first drawn with. */
export interface Styles {
  readonly text: string;
  readonly styleSheet: CSSStyleSheet | undefined;
}

/** Lit's own `css` would bring `ReactiveElement` along, which the elements do without. */
export function css([text]: TemplateStringsArray): Styles {
  let sheet: CSSStyleSheet | undefined;
  return {
    text: text!,
    get styleSheet() {
      if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(text!);
      return sheet;
    },
  };
}

/** Gives a document or a shadow root a sheet, unless it has it. `isFirst` lets the others win. */
export function adoptStyles(root: Node, { styleSheet }: Styles, isFirst = false): void {
  const sheets = (root as Partial<Document>).adoptedStyleSheets;
  // A sheet can't be shared with another document, such as a frame's.
  if (sheets && (root.ownerDocument ?? root) === document && !sheets.includes(styleSheet!))
    sheets[isFirst ? 'unshift' : 'push'](styleSheet!);
}
