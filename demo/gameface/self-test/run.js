// Runs the checks, and keeps a report of them as text.
(async () => {
  const { PATIENCE_MS, add, awaitInput, byId, groups } = window.selfTest;
  const ENGINES = {
    view: 'With this view’s engine.',
    browser: 'With cohtml.js in a browser, so the checks say nothing of Gameface.',
    'stand-in':
      'With the stand-in engine, so the bridge checks say nothing of Gameface. In the Player, put cohtml.js beside this page.',
  };
  const lines = [
    'game-inventory-kit self-test',
    `User agent: ${navigator.userAgent}`,
    `Engine: ${window.engineKind}`,
    `Window: ${window.innerWidth} x ${window.innerHeight}`,
  ];
  const reportText = () => ['```', ...lines, '```'].join('\n');

  /** Returns a function that adds a row. That function returns another, which sets the row's verdict. */
  function addGroup(sheet, heading) {
    add(byId(sheet), 'h2', 'heading', heading);
    lines.push('', heading);
    return (claim) => {
      const row = add(byId(sheet), 'div', 'check');
      const [mark, text] = [add(row, 'div'), add(row, 'div', 'claim')];
      const line = lines.push('') - 1;
      function report(verdict, detail) {
        mark.className = `verdict ${verdict.toLowerCase()}`;
        mark.textContent = verdict;
        text.textContent = detail === undefined ? claim : `${claim}: ${detail}`;
        lines[line] = `${verdict} ${text.textContent}`;
        byId('report').value = reportText();
      }
      report('wait');
      return report;
    };
  }

  async function attempt(probe) {
    // Longer than a check's own timeout, so that the check's error is the one reported.
    const silence = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS + 500));
    try {
      return { value: await Promise.race([probe(), silence]) };
    } catch (error) {
      return { why: error.message };
    }
  }

  byId('lead').textContent = ENGINES[window.engineKind];
  const totals = { pass: 0, FAIL: 0 };
  for (const { sheet, heading, checks, notes } of groups) {
    const addRow = addGroup(sheet, heading);
    for (const [claim, check] of Object.entries(checks)) {
      const report = addRow(claim);
      const { value, why } = await attempt(check);
      const verdict = value === true ? 'pass' : 'FAIL';
      report(verdict, why);
      totals[verdict]++;
      // Log each result too, in case the view crashes before the end.
      console.log(lines[lines.length - 1]);
    }
    for (const [claim, note] of Object.entries(notes)) {
      const report = addRow(claim);
      const { value = 'no answer', why } = await attempt(note);
      report('note', why ? `no (${why})` : value === !!value ? (value ? 'yes' : 'no') : value);
    }
  }
  byId('bench').remove();
  const summary = `${totals.pass} passed, ${totals.FAIL} failed`;
  lines.splice(0, 1, `${lines[0]}: ${summary}`);
  awaitInput(addGroup('input', 'Your turn'));
  byId('summary').textContent = summary;
  console.log(reportText());
  byId('print').addEventListener('click', () => console.log(reportText()));
})();
