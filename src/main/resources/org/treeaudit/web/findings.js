// The page that asks one treebank's findings.
'use strict';

(() => {
  const { byId, request, act } = shell;
  const FILTERS = ['source', 'category', 'file'];
  const GROUP_KEYS = { type: 't', pattern: 'g', guideline: 'g', structure: 'g' };
  const address = new URLSearchParams(location.hash.slice(1));
  let view = Object.hasOwn(shell.VIEWS, address.get('view')) ? address.get('view') : 'tree';
  let screen = null;

  const filter = () => Object.fromEntries(FILTERS.map((name) => [name, byId(name).value]));
  const asked = () => screen.question;
  const number = (count) => count.toLocaleString('en');

  async function send(path, query, body) {
    screen = await request(path, { ...filter(), ...query }, body);
    byId('dialog').close();
    render();
  }

  const change = (action, body) => act(() => send(`/${action}`, {}, body));
  const go = (row) => row && act(() => send('/question', { at: row.number }));
  const undo = (decision, parts) => change('undo', { decision, parts });
  const rows = (all) => element('ul', { class: 'occurrences' }, all.map((row) =>
    element('li', {}, panels.inContext(row), ' ', element('code', {}, formula(row.note)), ' ', element('span', { class: 'note' }, row.place))));

  function renderProgress() {
    const { answered, open, recent, mends, misfits } = screen.progress;
    byId('progress').textContent = `${number(answered)} answered · ${panels.count(mends, 'mend')} to export · ${number(open)} open`;
    const marks = recent.map((real) => element('i', { class: real ? 'real' : '' }));
    byId('recent').replaceChildren(...(recent.length > 0
      ? [element('strong', {}, `${recent.filter(Boolean).length} of the last ${recent.length}`), ' were real ', element('span', { 'aria-hidden': true }, marks)]
      : []));
    byId('show-misfits').hidden = misfits === 0;
    byId('show-misfits').textContent = `No longer fitting: ${panels.count(misfits, 'mend')}`;
    byId('case-list').replaceChildren(...screen.queue.map((row) => {
      const link = element('a', { href: location.hash, 'aria-current': row.number === asked()?.row.number }, element('bdi', {}, row.words || '‸'), element('small', {}, row.note));
      link.addEventListener('click', () => go(row));
      return element('li', {}, link);
    }));
    treeViews.reveal(byId('case-list'));
  }

  // The tree as it is, and beside it the mend.
  function compared(sides, heading) {
    const question = { previews: sides.previews, readings: sides.previews.map((_, index) => ({ description: sides.descriptions[index], possible: true })) };
    return panels.compared(question, view, heading);
  }

  function answer(reading, index, line) {
    const [key, name] = index === 0 ? ['n', 'Right as it is'] : ['y', 'Mend'];
    const title = element('span', {}, element('kbd', {}, key), ' ', element('strong', {}, name), reading.description ? `: ${reading.description}` : '');
    return panels.button('', [title, line], actions[key], { class: 'reading' });
  }

  function evidence({ reasons, others, allOthers, examples, groups }) {
    const more = Object.entries(groups).filter(([, group]) => group.open > 1)
      .map(([name, group]) => panels.button(GROUP_KEYS[name], `Settle all ${number(group.open)} of this ${name}…`, () => settle(name)));
    if (allOthers > 0) more.unshift(panels.button('o', `Mend the ${panels.count(allOthers, 'other occurrence')} instead…`, actions.o));
    const listed = (title, all) => (all.length > 0 ? [element('h3', {}, title), rows(all)] : []);
    return [
      element('div', { class: 'controls' }, more),
      element('div', { class: 'grounds' }, reasons.map((reason) => element('p', {}, reason)),
        listed(others.length < allOthers ? `The first ${others.length} other occurrences` : 'The other occurrences', others), listed('The model’s examples', examples)),
    ];
  }

  function render() {
    history.replaceState(null, '', `#${new URLSearchParams({ view, ...filter() })}`);
    renderProgress();
    byId('sentence').hidden = !asked();
    byId('finished').hidden = Boolean(asked());
    const isFiltered = Object.values(filter()).some(Boolean);
    byId('finished').textContent = `No finding is left${isFiltered ? ' under these filters' : ''}. Run the same command with --export FILE to write the mended treebank.`;
    if (!asked()) return;
    const { row, subject, about, sides } = asked();
    byId('standing').textContent = subject;
    byId('place').textContent = `${row.place} · ${about}`;
    byId('view').replaceChildren(element('kbd', {}, 'v'), ` View: ${shell.VIEWS[view]}`);
    byId('words').dir = row.direction;
    byId('words').replaceChildren(...panels.inContext(row).childNodes);
    byId('words').querySelector('mark').setAttribute('aria-current', true);
    byId('readings').replaceChildren(...(sides.trouble ? [element('p', { class: 'note' }, `${sides.trouble} If it is wrong, edit it as brackets.`)] : []), compared(sides, answer));
    byId('evidence').replaceChildren(...evidence(asked()));
    treeViews.reveal(byId('words'));
    treeViews.centre(byId('sentence'));
  }

  // Lists what one decision would cover. Each way has a title, and says whether it mends and how it is sent.
  function preview(title, note, members, ways, sidesOf) {
    const heading = (reading, index, line) => element('div', {}, element('span', { class: 'side-name' }, index === 0 ? 'As it is' : 'Mended'), reading.description ? `: ${reading.description}` : '', line);
    const trees = (one) => request('/sides', sidesOf(one)).then((sides) => compared(sides, heading), (failure) => failure.message);
    const label = element('span');
    const panel = panels.ticked(note, ways, members, trees, (way, one, isTicked) => {
      if (!way || !isTicked || (way.mends && !one.mendable)) return { text: `Stays as it is: ${one.note}` };
      return { text: way.mends ? `Mend: ${one.note}` : 'Right as it is', pick: one.number };
    }, (picked) => {
      label.textContent = `Decide ${number(picked)} of ${number(members.length)}`;
      byId('confirm').disabled = picked === 0;
    });
    shell.dialog(title, panel.body, label, () => panel.way().send(panel.picks()));
    panel.refresh();
  }

  const settle = (name) => act(async () => {
    const members = await request('/group', { ...filter(), id: asked().groups[name].id });
    const ways = [
      { title: 'Mend them', mends: true, send: (findings) => change('mend', { findings }) },
      { title: 'They are right as they are', mends: false, send: (findings) => change('keep', { findings }) },
    ];
    preview(`${asked().subject}: ${panels.count(members.length, 'open finding')} of this ${name}`, 'Choose an answer, and untick the exceptions, which stay open.', members, ways, (one) => ({ at: one.number }));
  });

  const mendOthers = () => act(async () => {
    const finding = asked().row.number;
    const members = await request('/others', { at: finding });
    const ways = [{ title: 'Mend them', mends: true, send: (others) => change('others', { finding, others }) }];
    preview(`${asked().subject}: ${panels.count(members.length, 'other occurrence')}`, 'This finding is right, and these get its reading. Untick any that should stay as they are.', members, ways, (one) => ({ at: finding, other: one.number }));
  });

  const decisions = () => act(async () => {
    const all = await request('/decisions', {});
    const entry = (made) => panels.decision({ ...made, sentences: 1 }, (decision, parts) => undo(decision, made.misfit ? parts : []));
    shell.dialog('Decisions, the latest first', element('ul', { class: 'decisions members' }, all.map(entry)));
  });

  const group = (key) => Object.keys(asked().groups).filter((name) => GROUP_KEYS[name] === key).forEach(settle);
  const step = (by) => go(screen.queue[screen.queue.findIndex((row) => row.number === asked().row.number) + by]);

  const actions = {
    y: () => asked().row.mendable && change('mend', { findings: [asked().row.number] }),
    n: () => change('keep', { findings: [asked().row.number] }),
    e: () => shell.edit(asked().row.number, asked().brackets, (text) => send('/edit', {}, { finding: asked().row.number, text })),
    o: () => asked().allOthers > 0 && mendOthers(),
    s: () => change('skip', { finding: asked().row.number }),
    t: () => group('t'),
    g: () => group('g'),
    j: () => step(1),
    k: () => step(-1),
    v: () => {
      view = shell.nextView(view);
      render();
    },
  };
  const always = {
    u: () => screen.progress.last !== undefined && undo(screen.progress.last, []),
    d: decisions,
    '?': () => shell.dialog('Keys', byId('keys').content.cloneNode(true)),
  };

  shell.listen((key) => screen && (always[key] ?? (asked() && actions[key])), /^[ynsu]$/);
  addEventListener('resize', () => screen && render());
  shell.work(async () => {
    const choices = await request('/filters', {});
    for (const name of FILTERS) {
      const select = byId(name);
      for (const choice of choices[name]) select.append(element('option', { value: choice.value }, choice.name));
      select.value = choices[name].some((choice) => choice.value === address.get(name)) ? address.get(name) : '';
      select.hidden = choices[name].length < 2;
      select.addEventListener('change', () => {
        select.blur();
        shell.work(() => send('/question', {}));
      });
    }
    await send('/question', {});
  });
})();
