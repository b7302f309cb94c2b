// One post in the several shapes that a server may be given it in.

/** Values cross between the page and the test as JSON, with a mark for each file. */
export const toJson = (value) =>
  JSON.stringify(value, (_, it) =>
    it instanceof File ? { $file: [it.name, it.type, it.size] } : it,
  );

export const fromJson = (json) =>
  JSON.parse(json, (_, it) =>
    it?.$file ? new File(['x'.repeat(it.$file[2])], it.$file[0], { type: it.$file[1] }) : it,
  );

/** A file with no type is sent as `application/octet-stream`, so types aren't compared. */
export const comparable = (value) =>
  JSON.parse(toJson(value), (_, it) => (it?.$file ? { file: it.$file[0], size: it.$file[2] } : it));

export function toFormData(entries) {
  const data = new FormData();
  for (const entry of entries) data.append(...entry);
  return data;
}

/** Gives `[name, body]` for each shape. `request` is the real one, if the form has been sent. */
export function shapesOf({ entries, ok, value }, request) {
  const shapes = [['FormData', toFormData(entries)]];
  if (entries.every(([, posted]) => typeof posted === 'string')) {
    const params = new URLSearchParams(entries);
    shapes.push(['URLSearchParams', params], ['text', `${params}`.replaceAll('%0A', '%0D%0A')]);
  }
  if (ok && !toJson(value).includes('$file')) shapes.push(['JSON', JSON.parse(toJson(value))]);
  if (request?.headers['content-type'].startsWith('multipart'))
    shapes.push(['a multipart request', toFormData(request.entries)]);
  else if (request) shapes.push(['a URL-encoded request', request.text]);
  return shapes;
}
