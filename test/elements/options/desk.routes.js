// An endpoint whose every reply the test gives by hand, so that it decides what is slow.
import { text } from 'node:stream/consumers';

const desks = new Map();

function requestsAt({ query: { desk } }) {
  if (!desks.has(desk)) desks.set(desk, []);
  return desks.get(desk);
}

export default {
  async '/api/desk'(context) {
    const { method, querystring } = context;
    const query = querystring.replace(/^desk=[^&]*&?/, '');
    const { status, body } = await new Promise((reply) =>
      requestsAt(context).push({ method, query, reply }),
    );
    Object.assign(context, { body, status, type: 'application/json' });
  },

  '/api/desk/requests'(context) {
    context.body = requestsAt(context).map(({ method, query }) => ({ method, query }));
  },

  /** Replies to the `nth` request, or without that to all that still wait. */
  async '/api/desk/reply'(context) {
    const { nth, status } = context.query;
    const body = await text(context.req);
    const requests = requestsAt(context);
    for (const { reply } of nth ? [requests[nth]] : requests) reply({ status: +status, body });
    context.status = 204;
  },
};
