// `reveal`, which gives a password a button that shows it.
import type { Field } from '../../core/form/tree.js';
import { addToFields } from '../../dom/drawing/additions.js';
import { css } from '../../dom/drawing/css.js';
import { defineFeature } from '../../dom/page/features.js';
import type { FormFeature } from '../../dom/page/page-form.js';
import type { WorkflowFeature } from '../../dom/workflow/controller.js';
import { Reveal, type RevealAttributes } from './reveal.js';

const pageStyles = css`
  /* Edge's own eye. */
  wf-input:state(revealable) ::-ms-reveal {
    display: none;
  }
`;

/** Beside the box, as password managers put their own buttons inside it. */
const styles = css`
  [part~='reveal'] {
    grid-column: 4;
    min-width: 4.5em;
    margin-inline-start: 0.5em;
    padding-inline: 0.75em;
    font-weight: 500;
  }
  [part~='reveal']:disabled {
    background: none;
    opacity: 0.55;
    cursor: default;
  }
`;

const reveals = new WeakMap<Field, Reveal>();

const feature: FormFeature & WorkflowFeature = {
  onScan: addToFields(
    ({ data }) => (data as RevealAttributes).reveal,
    (field) => reveals.set(field, new Reveal(field)).get(field)!,
    styles,
    pageStyles,
  ),
  attach({ workflow }) {
    const hideAll = (): void => workflow.fields.forEach((field) => reveals.get(field)?.hide());
    return {
      onMove() {
        for (const field of workflow.fields)
          if (reveals.has(field) && workflow.stepAround(field)?.isOpen === false)
            reveals.get(field)!.hide();
      },
      onSend: (isLeaving) => isLeaving && hideAll(),
      onComplete: hideAll,
      onReset: hideAll,
    };
  },
};

defineFeature('reveal', feature);
