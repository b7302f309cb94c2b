// jQuery Validation keeps its `remote` requests to itself, and waits for ever on one that fails.
import type { ControlElement } from '../../dom/page/element-private-side.js';
import type { JQueryLibrary, JQueryRequest, PageValidator } from './library.js';

interface Asking {
  xhr: JQueryRequest;
  /** The whole form at the time, as a rule may send other fields along. */
  answers: string;
  awaited?: boolean;
}

const underWay = new WeakMap<ControlElement, Asking>();

export const isAsking = (control: ControlElement): boolean => underWay.has(control);

/** Keeps track of the requests of each control that `isOurs`. */
export function followRequests(
  jQuery: JQueryLibrary,
  plugin: PageValidator,
  isOurs: (control: ControlElement) => unknown,
): void {
  let latest: JQueryRequest | undefined;
  jQuery.ajaxPrefilter?.((_settings, _given, xhr) => void (latest = xhr));

  const { check } = plugin;
  plugin.check = function (control) {
    const answers = (): string => jQuery(this.currentForm).serialize();
    // Leaving the field, Next and releasing Enter would each start the same request anew.
    if (isAsking(control) && underWay.get(control)!.answers === answers()) return undefined;
    const earlier = latest;
    const result = check.call(this, control);
    if (latest !== earlier && this.pending[control.name] && isOurs(control)) {
      underWay.set(control, { xhr: latest!, answers: answers() });
      latest!.always((_result, status) => {
        underWay.delete(control);
        // The plugin tidies up after a reply, and after a request that it has replaced.
        if (status === 'abort' || !this.pending[control.name]) return;
        this.previousValue(control).old = null;
        this.stopRequest(control, false);
      });
    }
    return result;
  };
}

/** Has `ask` start the request if need be, and waits for it. Rejects with the jqXHR if it fails. */
export async function awaitReply(control: ControlElement, ask: () => void): Promise<void> {
  // The user is trying again, so that one has hung.
  if (underWay.get(control)?.awaited) underWay.get(control)!.xhr.abort('timeout');
  ask();
  for (let asking; (asking = underWay.get(control));) {
    asking.awaited = true;
    try {
      await asking.xhr;
    } catch (failure) {
      if (!isAsking(control)) throw failure;
    }
  }
}
