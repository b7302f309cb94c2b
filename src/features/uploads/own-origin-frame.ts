import { createOwn } from '../../dom/controls/added-nodes.js';
import { create } from '../../dom/drawing/nodes.js';

/**
 * An empty frame whose requests can reach the page's own origin alone. Only `XMLHttpRequest` tells
 * of an upload's progress, but it has no `mode: 'same-origin'`, and takes its headers along with any
 * redirect. A content security policy stops that, and in a frame it binds nothing else.
 */
export function openOwnOriginFrame(): HTMLIFrameElement {
  const frame = createOwn('iframe');
  frame.style.display = 'none';
  // Not in the body, which a router may replace.
  document.documentElement.append(frame);
  const inner = frame.contentDocument!;
  // This gives it the page's address, for `Referer`, and keeps Firefox from loading it anew.
  inner.open();
  inner.close();
  // WebKit sends that header only after this, and Django may ask for it.
  frame.contentWindow!.history.replaceState(null, '', inner.URL);
  // Firefox knows no `'self'` in such a frame, and a policy has no way to spell an IPv6 host.
  const policy = `connect-src 'self' ${location.origin}`;
  inner.head.append(create('meta', { 'http-equiv': 'Content-Security-Policy', content: policy }));
  return frame;
}
