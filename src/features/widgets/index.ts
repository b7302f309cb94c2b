// Select boxes, date pickers and editors that take over a control and follow no event.
import { defineFeature } from '../../dom/page/features.js';
import { lockWidgets } from './locking.js';
import { carrierOf, standInOf } from './stand-in.js';
import { extraOf, meet, setExtra, show, widgetOf } from './widgets.js';

defineFeature('widgets', {
  widgetOf,
  standInOf,
  carrierOf,
  partnerOf: (element) => carrierOf(element) ?? standInOf(element),
  meet,
  show,
  extraOf,
  setExtra,
  onConditions: lockWidgets,
});
