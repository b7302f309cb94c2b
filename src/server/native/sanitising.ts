// What a control makes of a text that it is given, by the HTML standard.

const withoutBreaks = (text: string): string => text.replace(/[\r\n]/g, '');

/** Unlike `trim()`, this leaves a no-break space. */
const stripped = (text: string): string =>
  text.replace(/^[ \t\n\f\r]+|(?<![ \t\n\f\r])[ \t\n\f\r]+$/g, '');

const ANY_SPACE = /[ \t\n\f\r]/;

/** A number or a date that is none stays as it is, to be refused. */
export function sanitise(text: string, type: string, isMultiple: boolean): string {
  switch (type) {
    case 'text':
    case 'search':
    case 'tel':
    case 'password':
      return text.includes('\n') || text.includes('\r') ? withoutBreaks(text) : text;
    case 'email':
    case 'url': {
      if (!ANY_SPACE.test(text)) return text;
      const line = withoutBreaks(text);
      const isList = isMultiple && type === 'email';
      return isList ? line.split(',').map(stripped).join() : stripped(line);
    }
    case 'color':
      return text.toLowerCase();
    case 'datetime-local':
      return text.replace(' ', 'T');
    default:
      return text;
  }
}

export const isColour = (text: string): boolean => /^#[\da-f]{6}$/.test(text);
