// Goes into a downloaded page. On a site, or for an address on one, it does nothing.
import { standIn } from './stand-in.js';

if (location.protocol === 'file:')
  standIn({ takes: (url) => url.protocol === 'file:', remark: (text) => console.info(text) });
