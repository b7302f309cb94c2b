import type { ExpressionFunction } from '../../core/expression/functions/index.js';
import type { WholeForm } from '../../core/form/tree.js';
import type { Messages } from '../../locales/registry.js';
import { isTag, partsIn, type ElementData, type Part } from '../markup/parts.js';

/** What every model of one compiled form is made from. */
export class Blueprint {
  /** The names of the fields in no repeat, each with whether it is hidden and filled. */
  readonly drawnFields: [string, boolean][];
  /** Whether anything worked out from an answer stays in the model. */
  readonly holdsResults: boolean;

  constructor(
    readonly parts: Part[],
    readonly functions: ReadonlyMap<string, ExpressionFunction>,
    readonly messages: Messages | undefined,
    readonly report: WholeForm['report'],
  ) {
    const outsideRows = partsIn(parts, (part) => isTag(part, 'wf-repeat'));
    this.drawnFields = outsideRows.map((part) =>
      part.kind === 'control'
        ? [part.name, part.type === 'hidden' && !!part.defaultValue]
        : [part.data.name, false],
    );
    this.holdsResults = partsIn(parts).some(
      (part) => part.kind === 'element' && calculates(part.data),
    );
  }
}

const calculates = (data: ElementData): boolean =>
  !!((data.name && data.expression) || data.liveLabel || data.liveValue) ||
  !!(data.liveMin || data.liveMax) ||
  /\bfor\b/.test([data.showIf, data.disabledIf, data.requiredIf, data.validIf, data.endIf].join());
