import { element, type Element } from '../html/nodes.js';
import type { Rules } from './rules.js';

const CATEGORIES = new Map(
  Object.entries({
    image: 'image/*',
    video: 'video/*',
    audio: 'audio/*',
    document: '.pdf,.doc,.docx,.xls,.xlsx,.ppt,.pptx,.txt,.rtf,.odt',
    archive: '.zip,.rar,.7z,.tar,.gz',
  }),
);

const TYPE = /^(\.[\w.+-]+|[\w.+-]+\/([\w.+-]+|\*))$/;

export function fileField({ item: { part } }: Rules): Element {
  const ofCategories = [part.get('acceptedCategories') ?? []]
    .flat()
    .flatMap((name) => CATEGORIES.get(String(name))?.split(',') ?? []);
  const types = [...ofCategories, ...part.text('acceptedTypes').split(/[,;\s]+/)].filter(Boolean);
  for (const type of types.filter((it) => !TYPE.test(it)))
    part.report('acceptedTypes', `"${type}" is no file ending or type, and is left out.`);
  const multiple = !!part.flag('allowMultiple');
  const most = part.number('maxFiles');
  const size = part.number('maxSize');
  if (part.flag('storeDataAsText') === false)
    part.report(
      'storeDataAsText',
      'The file is posted with the form. To send it at once, add upload="/your/address".',
    );
  else
    part.report(
      '',
      'The file is posted as a file, where SurveyJS has its content as text in the data.',
    );
  return element('wf-file', {
    accept: types.filter((type) => TYPE.test(type)).join(',') || undefined,
    'max-size': !!size && size > 0 && size,
    multiple,
    max: multiple && most !== 1000 && most,
  });
}
