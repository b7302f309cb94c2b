// Widgets that follow neither `input` nor `change`, but can be reached from their control.
import type { Widget } from '../../dom/controls/widget.js';
import type { ControlElement } from '../../dom/page/element-private-side.js';
import { standInOf } from './stand-in.js';

/** Gives the widget on a control, if it is of the library that this knows. */
export type FindWidget = (control: ControlElement) => Widget | undefined;

interface Editor {
  initialized: boolean;
  iframeElement?: HTMLElement;
  getElement(): Element;
  getContainer(): HTMLElement | null;
  getContent(options?: { format: 'text' }): string;
  setContent(html: string): void;
  save(options: { set_dirty: boolean }): void;
  on(types: string, listener: () => void): void;
  once(type: string, listener: () => void): void;
}

type Bound = ControlElement & {
  tomselect?: { focus_node: HTMLElement; wrapper: HTMLElement; sync(): void; enable(): void };
  _flatpickr?: { setDate(date: string): void };
  iti?: {
    getSelectedCountry(): { iso2: string; dialCode: string } | null;
    setSelectedCountry(iso2: string): void;
    setDisabled(disabled: boolean): void;
  };
};

export const tomSelect: FindWidget = ({ tomselect }: Bound) =>
  tomselect && {
    face: tomselect.focus_node,
    whole: tomselect.wrapper,
    show: () => tomselect.sync(),
    enable: () => tomselect.enable(),
  };

export const flatpickr: FindWidget = (control: Bound) =>
  control._flatpickr && {
    show: () => control._flatpickr!.setDate(control.value),
    text: () => (standInOf(control) as ControlElement | undefined)?.value,
  };

export const intlTelInput: FindWidget = (control: Bound) => {
  const { iti } = control;
  if (!iti?.getSelectedCountry) return undefined;
  return {
    whole: control.closest<HTMLElement>('.iti'),
    enable: () => iti.setDisabled(false),
    text() {
      const code = control.value.startsWith('+') ? undefined : iti.getSelectedCountry()?.dialCode;
      return code && `+${code} ${control.value}`;
    },
    extra: {
      get: () => iti.getSelectedCountry()?.iso2,
      set: (iso2) => iti.setSelectedCountry(iso2),
    },
  };
};

export const trix: FindWidget = (control) => {
  const editor = standInOf(control) as
    (ControlElement & { editor?: { getDocument(): { toString(): string } } }) | undefined;
  if (!editor?.editor) return undefined;
  return {
    whole: editor,
    show: () => void (editor.value = control.value),
    enable: () => editor.toggleAttribute('contenteditable', true),
    text: () => editor.editor!.getDocument().toString().trim(),
  };
};

export const tinyMce: FindWidget = (control) => {
  const { tinymce } = window as { tinymce?: { get?(id: string): Editor | null } };
  const editor = control.id && tinymce?.get?.(control.id);
  if (!editor || editor.getElement() !== control) return undefined;
  const load = (): void => editor.setContent(control.value);
  // By itself it writes to its textarea only when the form is submitted.
  function save(): void {
    const before = control.value;
    (editor as Editor).save({ set_dirty: false });
    if (control.value !== before) control.dispatchEvent(new Event('input', { bubbles: true }));
  }
  return {
    face: editor.iframeElement,
    whole: editor.getContainer(),
    show: () => (editor.initialized ? load() : editor.once('init', load)),
    follow(onReady) {
      editor.on('input keyup change undo redo SetContent', save);
      editor.once('init', onReady);
    },
    text: () => (editor.initialized ? editor.getContent({ format: 'text' }) : undefined),
  };
};
