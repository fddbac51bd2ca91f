/* global counted, inPageTerms */
// The verdict, the table of problems and warnings, and the notes below them.
(() => {
  const ROWS_AT_ONCE = 200;
  const byId = (id) => document.getElementById(id);
  let unlisted = [];

  function element(tag, ...children) {
    const node = document.createElement(tag);
    node.append(...children);
    return node;
  }

  function listMore() {
    for (const { file, row, id, heading = '', cause, isWarning } of unlisted.splice(0, ROWS_AT_ONCE)) {
      const where = [row ? `Row ${row}` : file, id].filter(Boolean).join(' · ');
      const advice = `${isWarning ? 'Check: ' : ''}${inPageTerms(cause)}`;
      byId('problems').append(element('tr', ...[where, heading, advice].map((text) => element('td', text))));
    }
    byId('more').hidden = !unlisted.length;
    byId('more').textContent = `Show more (${unlisted.length.toLocaleString('en')} left)`;
  }

  function verdictOf({ problems, warnings, catalog }) {
    if (problems.length)
      return `${counted(problems.length, 'problem')} to put right. Then drop the file again.`;
    if (!catalog) return '';
    const doubts = warnings.length ? `${counted(warnings.length, 'thing')} to check` : 'no problems';
    return `${counted(Object.keys(catalog).length, 'item')}, and ${doubts}.`;
  }

  window.showReport = (result) => {
    const { problems, warnings } = result;
    unlisted = problems.concat(warnings.map((warning) => ({ ...warning, isWarning: true })));
    byId('report').hidden = !unlisted.length;
    byId('report').classList.toggle('brief', !problems.length);
    byId('problems').replaceChildren();
    listMore();
    byId('verdict').classList.toggle('faulty', problems.length > 0);
    byId('verdict').classList.toggle('doubtful', !problems.length && warnings.length > 0);
    byId('verdict').textContent = verdictOf(result);
  };

  /** A note is a text, or `{ text, action, run }` for one with a button. */
  window.showNotes = (notes) => {
    const items = notes.filter(Boolean).map((note) => {
      if (!note.action) return element('li', note);
      const button = Object.assign(element('button', note.action), {
        className: 'button',
        onclick: note.run,
      });
      return element('li', element('span', note.text), button);
    });
    byId('notes').replaceChildren(...items);
  };

  byId('more').addEventListener('click', listMore);
})();
