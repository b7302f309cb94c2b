// The two ways out of the playground: a link, and a page to keep.
import { $, make } from '../../gallery/dom.js';
import { toFragment } from '../link.js';
import { assemble, siteFile } from './assemble.js';
import { say, setStatus } from './status.js';
import { titleOf } from './title.js';

/** Past this, some chat and mail programs cut a link short. */
const LONG_LINK = 2000;

export async function share(source) {
  const link = new URL(`#${await toFragment(source)}`, location.href).href;
  const advice =
    link.length > LONG_LINK ? ' It is long, and some chat programs cut long links.' : '';
  const report = (text) => setStatus($('#copied'), text + advice);

  async function copy() {
    $('#link').select();
    try {
      await navigator.clipboard.writeText(link);
      report('The link is copied.');
    } catch {
      // The browser may refuse, and has no clipboard to offer on plain HTTP.
      report('Copy the link from this box.');
    }
  }

  $('#link').value = link;
  $('#copy').onclick = copy;
  setStatus($('#copied'), '');
  $('#share-dialog').showModal();
  await copy();
}

export async function download(source, data) {
  const html = await assemble(source, data, {
    helper: 'offline.js',
    // The kit's script points to this file, which doesn't come along.
    adjust: async (page) =>
      page.head.append(new Comment(await siteFile('../dist/wf.js.LICENSE.txt'))),
  });
  const words = titleOf(source)
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['form'];
  const name = `${words.join('-')}.html`;
  // Not as HTML: opened in a tab, that would run the source with this site's origin.
  const href = URL.createObjectURL(new Blob([html], { type: 'application/octet-stream' }));
  make('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  say(`Downloaded ${name}. It has the kit in it, and opens with no server.`);
}
