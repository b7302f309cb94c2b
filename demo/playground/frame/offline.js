// Lets a page run with no server behind it.
import { standIn } from './stand-in.js';

const { protocol, host } = location;

// A download has this inline, and once it is put on a site it posts for real. A page of the static
// demo loads it by `src`.
if (protocol === 'file:' || document.currentScript.src)
  standIn({
    takes: (url) => url.protocol === protocol && url.host === host,
    remark: (text) => console.info(text),
  });
