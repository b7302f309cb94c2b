// Stands in for a server, so that a form can be filled in to its end without one.
import { api } from '../../backend/api.js';
import { answerRequests, onUnclaimedSubmit } from './intercept.js';
import { isFor, postIn, postOf, settingOf, urlOf } from './posts.js';
import { showReceipt } from './receipt.js';

const SAMPLES = ['Sample one', 'Sample two', 'Sample three'];

/**
 * `takes(url, method)` says which requests to answer. `judge(post)` may give a verdict on what is
 * sent. `remark(text)` is told of each answer that is made up.
 */
export function standIn({ takes, judge = () => {}, remark }) {
  function madeUp(url, outcome, reply, status = 200) {
    remark(`No server is here to answer ${url.pathname}, so ${outcome}.`);
    return Response.json(reply, { status });
  }

  async function receive(post) {
    const verdict = await judge(post);
    showReceipt(post, verdict);
    return verdict?.ok === false ? { errors: verdict.errors } : null;
  }

  async function answer(request) {
    const url = new URL(request.url);
    if (Object.hasOwn(api, url.pathname)) return Response.json(api[url.pathname](url.searchParams));
    if (request.method === 'GET') {
      if (isFor('', 'remote', url)) return madeUp(url, 'every answer passes that check', true);
      if (isFor('wf-choice', 'src', url)) return madeUp(url, 'its options are samples', SAMPLES);
      if (url.protocol !== 'about:' && !isFor('form', 'action', url))
        return madeUp(url, 'the request fails', {}, 404);
    } else if (isFor('wf-file', 'upload', url)) {
      const id = `upload-${Math.random().toString(36).slice(2, 10)}`;
      return madeUp(url, 'a file gets a made-up id and goes nowhere', { id });
    }
    const refusal = await receive(await postIn(request));
    return Response.json(refusal ?? {}, { status: refusal ? 422 : 200 });
  }

  /** Gives whether it has taken the form, which the browser then must not send. */
  function takeOver(form, submitter) {
    const url = urlOf(settingOf(form, submitter, 'action'));
    if (settingOf(form, submitter, 'method') === 'dialog' || !takes(url, 'POST')) return false;
    receive(postOf(form, submitter)).then((refusal) => {
      for (const workflow of form.querySelectorAll('wf-workflow')) workflow.setErrors(refusal);
    });
    return true;
  }

  answerRequests(takes, answer);
  onUnclaimedSubmit((event) => takeOver(event.target, event.submitter) && event.preventDefault());
  const { submit } = HTMLFormElement.prototype;
  HTMLFormElement.prototype.submit = function () {
    if (!takeOver(this)) submit.call(this);
  };
}
