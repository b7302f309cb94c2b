// Takes the job application's CV. Only its id is kept, until the server stops.
import { randomUUID } from 'node:crypto';
import { compile } from 'workflow-elements/server';
import { readServed } from './files.js';

const issued = new Set();

export const checkUpload = (id) =>
  issued.has(id) || 'The server does not have this file. Remove it, and upload it again.';

export async function receiveUpload(body) {
  // Without `upload` the field takes the file itself, and so judges its kind and its size.
  const html = String(await readServed('/examples/job.html')).replace(/\supload=".*?"/, '');
  const { errors } = await compile(html).validate({ cv: body.get('file') });
  if (errors.cv) return Response.json({ message: errors.cv[0] }, { status: 422 });
  const id = randomUUID();
  issued.add(id);
  return Response.json({ id });
}
