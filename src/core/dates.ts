/** The value of an input of that `type`, as `lang` writes it. Other text stays as it is. */
export function formatDate(type: string, value: string, lang: string): string {
  const timeStyle = /:.*:/.test(value) ? 'medium' : 'short';
  const formats: Record<string, [string, Intl.DateTimeFormatOptions] | undefined> = {
    date: [value, { dateStyle: 'long' }],
    month: [value, { year: 'numeric', month: 'long' }],
    time: [`1970-01-01T${value}Z`, { timeStyle }],
    'datetime-local': [`${value}Z`, { dateStyle: 'long', timeStyle }],
  };
  const [moment, options] = formats[type] ?? [];
  const date = new Date(moment ?? NaN);
  return isNaN(+date) ? value : date.toLocaleString([lang, 'en'], { ...options, timeZone: 'UTC' });
}
