// What is known of SurveyJS's properties, apart from what reads them.
import type { Json } from './read-json.js';

export const wordsOf = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** By today's name, the one that earlier versions wrote. */
export const OLD_NAMES = new Map(
  Object.entries({
    addPanelText: 'panelAddText',
    altText: 'text',
    autoAdvanceEnabled: 'goNextPageAutomatic',
    autocomplete: 'autoComplete',
    caseInsensitive: 'insensitive',
    commentPlaceholder: 'commentPlaceHolder',
    eachRowRequired: 'isAllRowRequired',
    elements: 'questions',
    firstPageIsStartPage: 'firstPageIsStarted',
    maxCommentLength: 'maxOthersLength',
    maxRateDescription: 'maximumRateDescription',
    minRateDescription: 'mininumRateDescription',
    otherPlaceholder: 'otherPlaceHolder',
    placeholder: 'placeHolder optionsCaption',
    rateType: 'rateDisplayMode',
    removePanelText: 'panelRemoveText',
    showCommentArea: 'hasComment',
    showCompletePage: 'showCompletedPage',
    showNoneItem: 'hasNone',
    showOtherItem: 'hasOther',
    templateElements: 'questions',
    useDisplayValuesInDynamicTexts: 'useDisplayValuesInTitle',
  }).map(([name, old]) => [name, old.split(' ')]),
);

/** These change how a form looks or feels, and not what it asks, refuses or gives. */
export const COSMETIC = wordsOf(`
  $schema sjsVersion
  width minWidth maxWidth widthMode fitToContainer colSpan effectiveColSpan colCount columnColCount
  columnMinWidth gridLayoutEnabled gridLayoutColumns startWithNewLine indent innerIndent size cols
  inputSize itemSize itemTitleWidth rowTitleWidth questionTitleWidth templateQuestionTitleWidth
  height imageHeight imageWidth imageFit minImageWidth minImageHeight maxImageWidth maxImageHeight
  logo logoWidth logoHeight logoFit logoPosition headerView showBrandInfo
  backgroundImage backgroundImageFit backgroundImageAttachment backgroundOpacity
  titleLocation descriptionLocation errorLocation showTitle showPageTitles showHeader showLabel
  questionTitleLocation questionDescriptionLocation questionErrorLocation itemErrorLocation
  cellErrorLocation detailErrorLocation templateErrorLocation templateTitleLocation
  templateQuestionTitleLocation questionTitlePattern questionTitleTemplate useTitleAsLabel
  showQuestionNumbers showPageNumbers showNumber hideNumber questionStartIndex requiredMark requiredText
  showProgressBar showRangeInProgress progressBarLocation progressBarType progressBarShowPageTitles
  progressBarShowPageNumbers progressBarInheritWidthFrom showTOC tocLocation tocItemComponent
  navigationButtonsLocation navigationDescription timerLocation timerInfoMode showTimerPanelMode
  autoFocusFirstQuestion focusFirstQuestionAutomatic autoFocusFirstError focusOnFirstError
  autoAdvanceAllowComplete allowCompleteSurveyAutomatic textUpdateMode validateVisitedEmptyFields
  checkErrorsMode autoGrow autoGrowComment allowResize allowResizeComment commentAreaRows
  loadingHtml editText previewMode surveyShowDataSaving
  state panelsState displayMode renderMode renderAs tabAlign tabTitlePlaceholder templateTabTitle
  prevPanelText panelPrevText nextPanelText panelNextText noEntriesText noRowsText emptyRowsText
  singleInputTitleTemplate addRowButtonLocation addRowLocation removePanelButtonLocation
  panelRemoveButtonLocation newPanelPosition confirmDelete confirmDeleteText allowAdaptiveActions
  columnLayout columnsLocation transposeData horizontalScroll verticalAlign alternateRows
  showInMultipleColumns detailPanelShowOnAdding matrixDragHandleArea totalAlignment
  itemComponent cellComponent inputFieldComponent inputTextAlignment textWrapEnabled
  separateSpecialChoices showSelectAllItem hasSelectAll selectAllText allowClear showClearButton
  showOptionsCaption searchEnabled searchMode hideSelectedItems closeOnSelect choicesLazyLoadPageSize
  longTap selectToRankSwapAreas selectToRankAreasLayout selectToRankEmptyRankedAreaText
  selectToRankEmptyUnrankedAreaText scaleColorMode rateColorMode rateDescriptionLocation autoGenerate
  displayRateDescriptionsAsExtremeItems showLabels labelCount labelFormat tooltipFormat
  tooltipVisibility allowDragRange allowSwap showCaption iconName iconSize defaultDisplayValue
  showPreview allowImagesPreview needConfirmRemoveFile waitForUpload allowCameraAccess
  filePlaceholder photoPlaceholder fileOrPhotoPlaceholder
`);

/** These say where a definition and its results are kept, which is now up to your server. */
export const HOSTING = wordsOf(`
  surveyId surveyPostId clientId partialSendEnabled sendResultOnPageNext completedBeforeHtml
`);

/** SurveyJS reads these in a column only if that names its own `cellType`. */
export const OF_CELL_TYPES = wordsOf(`
  inputType min max step minValueExpression maxValueExpression maxLength maskType maskSettings
  rateValues rateMin rateMax rateStep rateCount labelTrue labelFalse valueTrue valueFalse expression
  minSelectedChoices maxSelectedChoices
`);

const each = (names: string, ...values: Json[]): [string, Json[]][] =>
  Array.from(wordsOf(names), (name) => [name, values]);

/** Where nothing reads a property, these are the values with which it does nothing. */
export const DEFAULTS = new Map<string, Json[]>([
  ...each(
    `isRequired readOnly showCommentArea hasComment showOtherItem hasOther showNoneItem hasNone
    showRefuseItem showDontKnowItem hideIfChoicesEmpty hideIfRowsEmpty hideColumnsIfEmpty isUnique
    eachRowUnique partialSendEnabled sendResultOnPageNext showTimer isSinglePage allowCustomChoices
    choicesLazyLoadEnabled selectToRankEnabled copyDefaultValueFromLastEntry defaultValueFromLastRow
    defaultValueFromLastPanel allowRowReorder allowRowsDragAndDrop isCommentRequired isExclusive
    attachData attachOriginalItems allowEmptyResponse isVariable copyDisplayValue`,
    false,
  ),
  ...each(
    'visible showPrevButton randomize acceptCarriageReturn useDisplayValuesInDynamicTexts storeDataAsText',
    true,
  ),
  ...each(
    'timeLimit maxTimeToFinish timeLimitPerPage maxTimeToFinishPage minSelectedChoices maxSelectedChoices',
    0,
  ),
  ...each('questionOrder questionsOrder rowOrder rowsOrder', 'initial', 'default'),
  ...each(
    'showNavigationButtons navigationButtonsVisibility',
    true,
    'inherit',
    'show',
    'bottom',
    'top',
    'both',
  ),
  ...each(
    'showTimerPanel totalType totalDisplayStyle detailPanelMode choicesOrder maskType',
    'none',
  ),
  ...each('totalMaximumFractionDigits totalMinimumFractionDigits maxLength', -1),
  ...each('storeOthersAsComment clearIfInvisible', 'default', true),
  ['totalCurrency', ['USD']],
  ['questionsOnPageMode', ['standard']],
  ['mode', ['edit']],
  ['contentMode', ['image', 'auto']],
  ['sourceType', ['file']],
]);
