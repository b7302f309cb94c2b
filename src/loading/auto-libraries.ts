// Fetches the features for other libraries, which are found by their globals.
import { features } from '../dom/page/features.js';
import { assertJQuery, globalJQuery } from '../dom/page/finding-jquery.js';
import { need } from './fetching.js';

/** By part: the globals of the libraries that it is for. */
const GLOBALS = {
  morphing: 'Turbo htmx Idiomorph morphdom Alpine Livewire liveSocket up',
  alpine: 'Alpine',
  widgets: 'Choices TomSelect flatpickr intlTelInput tinymce Trix',
};

const jQueries = new Set<unknown>();

export function useJQuery(library: unknown): void {
  assertJQuery(library);
  jQueries.add(library);
  need('jquery');
  need('checks');
  passOnJQueries();
}

function passOnJQueries(): void {
  const jquery = features.jquery as { use(library: unknown): void } | undefined;
  for (const library of jQueries) jquery?.use(library);
}

/** Other libraries may arrive at any time. */
export function findLibraries(): void {
  const jQuery = globalJQuery();
  if (jQuery) useJQuery(jQuery);
  else passOnJQueries();
  for (const [part, names] of Object.entries(GLOBALS))
    if (names.split(' ').some((name) => Object.hasOwn(window, name))) need(part);
}
