import { until } from '../../support/element.js';

/** Gives each test of the enclosing suite a `url` on the server, whose requests wait for `reply`. */
export function useDesk() {
  let id;
  const post = (query, body) =>
    fetch(`/api/desk/reply?desk=${id}&${query}`, { method: 'POST', body });
  const desk = {
    requests: async () =>
      (await fetch(`/api/desk/requests?desk=${id}`, { cache: 'no-store' })).json(),
    queries: async () => (await desk.requests()).map(({ query }) => query),
    received: (nth) => until(async () => (await desk.requests())[nth], `request ${nth}`),
    reply: (nth, data, status) => desk.replyText(nth, JSON.stringify(data), status),
    async replyText(nth, text, status = 200) {
      await desk.received(nth);
      await post(`nth=${nth}&status=${status}`, text);
    },
  };
  beforeEach(() => {
    id = crypto.randomUUID();
    desk.url = `/api/desk?desk=${id}`;
  });
  // A browser has only a few connections to one host.
  afterEach(() => post('status=200', '[]'));
  return desk;
}
