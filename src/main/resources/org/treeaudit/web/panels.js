// The parts of the pages of `adjudicate`. They hold no state but what is typed or ticked in them.
'use strict';

// biome-ignore lint/correctness/noUnusedVariables: the scripts that follow use it.
const panels = (() => {
  const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

  function button(key, text, action, attributes = {}) {
    const made = element('button', { type: 'button', ...attributes }, key ? [element('kbd', {}, key), ' '] : [], text);
    made.addEventListener('click', action);
    return made;
  }

  // An empty element lies between two words, and touches both.
  const touches = (asked, letters) =>
    asked.start === asked.end
      ? letters.start <= asked.start && asked.start <= letters.end
      : letters.start < asked.end && asked.start < letters.end;

  const drawing = (preview, view) => element('div', { class: 'frame' }, treeViews[view](preview.drawing, preview));
  const names = (reading) => reading.annotators.join(', ');
  const possible = (question) => question.readings.map((reading, number) => ({ ...reading, number })).filter((reading) => reading.possible);

  const quoted = (text) => ['“', element('bdi', {}, text), '”'];

  // The readings side by side. A heading is made from a reading, its place among them, and its line of words.
  function compared(question, view, heading) {
    const all = possible(question).map((reading) => ({ reading, side: question.previews[reading.number].drawing, focus: question.previews[reading.number] }));
    const sides = readings.lines(all).map((line, index) =>
      element('div', {}, heading(all[index].reading, index, line), drawing(all[index].focus, view), readings.fragments(all[index].focus)));
    return element('div', { class: 'sides' }, sides);
  }

  function question(asked, words, isCurrent, focus) {
    const all = words.filter((word) => touches(asked.letters, word.letters)).map((word) => word.text);
    const short = all.length > 12 ? [...all.slice(0, 6), '…', ...all.slice(-5)] : all;
    const title = [element('strong', {}, asked.subject), ' ', ...quoted(short.join(' ')), ' ', element('span', { class: 'note' }, asked.kind)];
    return element('li', { 'aria-current': isCurrent }, button('', title, focus, { class: 'subject' }));
  }

  function choices(asked, view, on) {
    const title = (reading, index) => element('span', {}, element('kbd', {}, String(index + 1)), ' ', element('strong', {}, reading.description), ` (${names(reading)})`);
    const heading = (reading, index, line) => button('', [title(reading, index), line], () => on.choose(reading.number), { class: 'reading' });
    const groups = Object.entries({ pattern: 'g', type: 't' })
      .filter(([level]) => asked.groups[level]?.open > 1)
      .map(([level, key]) => button(key, `Decide all ${asked.groups[level].open.toLocaleString('en')} of this ${level}…`, () => on.group(level)));
    return [compared(asked, view, heading), element('div', { class: 'controls' }, groups)];
  }

  // A box to type in. It starts from the draft, if there is one, and tells `changed` of every edit.
  function editor(title, start, draft, attributes, changed) {
    const area = element('textarea', { ...attributes, autofocus: '', 'aria-label': title }, draft ?? start);
    area.addEventListener('input', () => changed(area.value));
    const restored = element('p', { class: 'note' }, 'This is what you typed earlier, and did not save. ', button('', 'Start again', () => {
      area.value = start;
      changed(start);
      restored.remove();
      area.focus();
    }));
    return { area, body: element('div', {}, area, draft === undefined ? [] : restored) };
  }

  // Selects what a message that starts with a line and column is about, and scrolls to it.
  function point(area, message) {
    const [, line, column] = /^line (\d+)(?:, column (\d+))?/.exec(message) ?? [];
    if (!line) return;
    const lines = area.value.split('\n');
    const before = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    const own = lines[line - 1] ?? '';
    const start = [...own].slice(0, (column ?? 1) - 1).join('').length;
    const [piece] = column ? /^(\([^()]*\)|\(?[^\s()]+|.?)/.exec(own.slice(start)) : [own];
    area.focus();
    area.setSelectionRange(before + start, before + start + piece.length);
    area.scrollTop = ((line - 1) / lines.length) * area.scrollHeight - area.clientHeight / 2;
  }

  function decision(made, undo) {
    const buttons = [button('', 'Undo', () => undo(made.decision, [made.part]))];
    if (made.sentences > 1) buttons.push(button('', `Undo in all ${made.sentences} sentences`, () => undo(made.decision, [])));
    return element('li', {}, buttons, made.text, made.misfit ? element('strong', {}, ` No longer fits: ${made.misfit}.`) : []);
  }

  // A way to decide a group is a form, whoever has it, or an annotator, whatever the form.
  function ways(asked, level, members) {
    const [first, second] = asked.readings.map((reading) => reading.forms[level]);
    const forms = first === second ? [] : asked.readings.map((reading) => ({
      title: [element('strong', {}, reading.description), ' ', element('code', {}, reading.forms[level] === reading.description ? '' : formula(reading.forms[level]))],
      fits: (other) => other.forms[level] === reading.forms[level],
    }));
    const annotators = new Set(members.flatMap((member) => member.readings.flatMap((reading) => reading.annotators)));
    return [...forms, ...[...annotators].map((name) => ({ title: `As ${name} has it`, fits: (other) => other.annotators.includes(name) }))];
  }

  const inContext = (one) => element('span', { dir: one.direction }, `${one.before} `, element('mark', {}, one.words || '‸'), ` ${one.after}`);

  function member(one, loadTrees) {
    const box = element('input', { type: 'checkbox', checked: '' });
    const outcome = element('span');
    const details = element('details', {}, element('summary', {}, outcome, ` · ${one.place}`));
    details.addEventListener('toggle', async () => details.append(await loadTrees(one)), { once: true });
    const label = element('label', {}, box, ' ', inContext(one));
    return { one, box, outcome, row: element('li', {}, label, details) };
  }

  // Members to tick, under the ways to decide them. `outcome` gives a member's text, and its pick if the decision covers it.
  function ticked(note, allWays, members, loadTrees, outcome, changed) {
    const rows = members.map((one) => member(one, loadTrees));
    let way = allWays.length === 1 ? allWays[0] : null;
    const outcomes = () => rows.map((row) => outcome(way, row.one, row.box.checked));
    const picks = () => outcomes().map((each) => each.pick).filter((pick) => pick !== undefined);
    const buttons = allWays.map((each, index) => button(String(index + 1), each.title, () => {
      way = each;
      for (const other of buttons) other.setAttribute('aria-pressed', other === buttons[index]);
      refresh();
    }, { 'data-way': index + 1 }));
    function refresh() {
      for (const [index, each] of outcomes().entries()) rows[index].outcome.textContent = each.text;
      changed(picks().length);
    }
    const list = element('ol', { class: 'members' });
    for (const row of rows) list.append(row.row);
    list.addEventListener('change', refresh);
    const body = element('div', {}, element('p', { class: 'note' }, note), element('div', { class: 'controls' }, way ? [] : buttons), list);
    return { body, picks, refresh, way: () => way };
  }

  function group(asked, level, members, loadTrees, changed) {
    const told = (reading) => `${reading.description} (${names(reading)})`;
    return ticked('Choose a reading, and untick any instance that should stay open.', ways(asked, level, members), members, loadTrees, (way, one, isTicked) => {
      const reading = way && isTicked ? one.readings.findIndex(way.fits) : -1;
      if (reading < 0) return { text: `Stays open: ${one.readings.map(told).join(', or ')}` };
      return { text: `→ ${told(one.readings[reading])}`, pick: { sentence: one.sentence, question: one.question, reading } };
    }, changed);
  }

  return { count, button, touches, drawing, names, possible, compared, question, choices, editor, point, decision, inContext, ticked, group };
})();
