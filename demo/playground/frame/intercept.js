// Has a function answer some of a page's requests, in place of the network.
import { urlOf } from './posts.js';

function interceptFetch(takes, answer) {
  const { fetch } = window;
  window.fetch = async (resource, options) => {
    const request = new Request(resource, options);
    return takes(new URL(request.url), request.method) ? answer(request) : fetch(request);
  };
}

/** The reply is loaded from a data URL, so that the browser fires the usual events. */
function interceptXhr(takes, answer) {
  window.XMLHttpRequest = class extends XMLHttpRequest {
    #asked;
    #status;

    get status() {
      return this.#status ?? super.status;
    }

    open(verb, address, ...rest) {
      const [method, url] = [verb.toUpperCase(), urlOf(address)];
      this.#status = undefined;
      this.#asked = takes(url, method) && { url, method, headers: new Headers() };
      super.open(verb, address, ...rest);
    }

    setRequestHeader(name, value) {
      if (this.#asked) this.#asked.headers.append(name, value);
      else super.setRequestHeader(name, value);
    }

    abort() {
      this.#asked = undefined;
      super.abort();
    }

    send(body) {
      if (this.#asked) this.#reply(this.#asked, body);
      else super.send(body);
    }

    async #reply(asked, body) {
      const response = await answer(new Request(asked.url, { ...asked, body }));
      const text = await response.text();
      if (asked !== this.#asked) return;
      this.#status = response.status;
      super.open('GET', `data:application/json,${encodeURIComponent(text)}`);
      super.send();
    }
  };
}

/** `answer(request)` gives the `Response` to each request that `takes(url, method)`. */
export function answerRequests(takes, answer) {
  interceptFetch(takes, answer);
  interceptXhr(takes, answer);
}

/** Calls `listener` after every other, if none has cancelled the event, as `ajax` does. */
export function onUnclaimedSubmit(listener) {
  const last = (event) => void (event.defaultPrevented || listener(event));
  const moveToEnd = () => {
    removeEventListener('submit', last);
    addEventListener('submit', last);
  };
  document.addEventListener('submit', moveToEnd, { capture: true });
}
