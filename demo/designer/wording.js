// Formats lists, and rewords the kit's advice for this page.
(() => {
  const NAMES_IN_A_NOTE = 12;

  window.counted = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

  window.listed = (names) =>
    names.slice(0, NAMES_IN_A_NOTE).join(', ') +
    (names.length > NAMES_IN_A_NOTE ? ` and ${names.length - NAMES_IN_A_NOTE} more` : '');

  /** The kit's messages name programming options. These rules name the page's controls instead. */
  const CONTROLS = [
    [/fields: \{ "(.*)": "id" \}\.$/, (_, heading) => `type “${heading} = id” under “Your headings”.`],
    [/with the option fields\.$/, 'under “Your headings”, such as “id = code”.'],
    [/set the option decimal to the decimal mark\.$/, 'choose the sheet’s “Decimal mark”.'],
    [
      /set the option encoding to its code page, such as "[\w-]+"\.$/,
      'choose its language under “Encoding”.',
    ],
    [/Check the option encoding(?=[^"]*$)/, 'Check “Encoding”'],
    [/list the column in the option allowText\.$/, 'type its heading under “Text among numbers”.'],
    [/Read it with readAtlas\.$/, 'Export it again as JSON (Hash) or JSON (Array).'],
    [/Pass its bytes or its text\.$/, 'Drop that file itself.'],
  ];

  window.inPageTerms = (cause) =>
    CONTROLS.reduce((text, [advice, control]) => text.replace(advice, control), cause);
})();
