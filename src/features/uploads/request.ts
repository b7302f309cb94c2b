import { isUsableDelay } from '../../core/limits.js';
import { readUploadReply } from '../../core/questions/upload-replies.js';
import { ACCEPT_JSON } from '../../core/replies.js';
import type { Complaint } from '../../core/server-errors.js';
import { report } from '../../dom/page/console.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { listen } from '../../dom/page/events.js';
import { workflowOf } from '../../dom/page/page-workflow.js';
import { csrfHeaders, isOwnOrigin } from '../../dom/sending/csrf.js';
import type { Upload } from '../../dom/sending/uploading.js';
import { openOwnOriginFrame } from './own-origin-frame.js';

/** The hidden inputs of Rails, Django, Laravel, Spring and ASP.NET, which the form itself would send. */
const TOKEN = /^(authenticity_token|csrfmiddlewaretoken|_token|_csrf|__RequestVerificationToken)$/;

function tokensAround({ field }: Upload): HTMLInputElement[] {
  const form = workflowOf(field)?.formElement ?? elementOf(field).closest('form');
  const inputs = form?.querySelectorAll<HTMLInputElement>('input[type=hidden]') ?? [];
  return [...inputs].filter(({ name }) => TOKEN.test(name));
}

/** Resolves when the request has ended, however it has. One that stands still is ended. */
function transfer(request: XMLHttpRequest, body: FormData, upload: Upload): Promise<void> {
  const timeout = workflowOf(upload.field)?.data.timeout ?? 30_000;
  const listening = new AbortController();
  const { signal } = listening;
  let timer: ReturnType<typeof setTimeout> | undefined;

  return new Promise((resolve) => {
    function end(): void {
      clearTimeout(timer);
      listening.abort();
      resolve();
    }
    function stop(): void {
      request.abort();
      end();
    }
    function wait(): void {
      clearTimeout(timer);
      if (isUsableDelay(timeout)) timer = setTimeout(stop, timeout);
    }
    function follow({ loaded, total }: ProgressEvent): void {
      wait();
      if (total) upload.onProgress(loaded / total);
    }
    listen(request.upload, 'progress', follow, signal);
    listen(request, 'progress', wait, signal);
    listen(request, 'loadend', end, signal);
    listen(upload.signal, 'abort', stop, signal);
    wait();
    request.send(body);
  });
}

/** Posts one file. Gives its id, or else what the server has against it. */
export async function post(upload: Upload): Promise<string | Complaint[]> {
  if (upload.signal.aborted) return [];
  const url = new URL(upload.address, document.baseURI);
  const isOurs = isOwnOrigin(url);
  const tokens = isOurs ? tokensAround(upload) : [];
  const body = new FormData();
  for (const { name, value } of tokens) body.set(name, value);
  body.set('file', upload.file);
  const csrf = isOurs ? csrfHeaders(body) : [];

  const frame = csrf.length || tokens.length ? openOwnOriginFrame() : undefined;
  try {
    const request = new ((frame?.contentWindow ?? window) as typeof window).XMLHttpRequest();
    request.open('POST', url);
    for (const header of Object.entries({ ...ACCEPT_JSON, ...Object.fromEntries(csrf) }))
      request.setRequestHeader(...header);
    await transfer(request, body, upload);
    const outcome = readUploadReply(request);
    if (!outcome.length)
      report(
        elementOf(upload.field),
        'got no id for a file. Reply with JSON: { "id": … }.',
        'warn',
      );
    return outcome;
  } finally {
    frame?.remove();
  }
}
