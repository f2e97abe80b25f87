// The page that settles the differences between annotators.
'use strict';

(() => {
  const LISTED = 200;
  const { VIEWS, byId, request, act, dialog } = shell;
  const SIGNS = { o: ['○', 'open'], s: ['✓', 'settled'], e: ['✎', 'edited'], r: ['✗', 'rejected'], a: ['=', 'agreed'] };
  const address = () => new URLSearchParams(location.hash.slice(1));
  let listed = [];
  let progress = null;
  let shown = null;
  let current = 0;
  let selection = null;
  let view = Object.hasOwn(VIEWS, address().get('view')) ? address().get('view') : 'texttree';

  async function load(at) {
    const moved = at !== shown?.at;
    shown = await request('/sentence', { at });
    if (moved || visible().length === 0) selection = null;
    current = moved ? 0 : Math.min(current, Math.max(0, visible().length - 1));
    render();
    if (moved) scrollTo(0, 0);
  }

  async function send(action, body, at = shown.at) {
    progress = await request(`/${action}`, {}, body);
    byId('dialog').close();
    await load(at);
  }

  const change = (action, body, at) => act(() => send(action, body, at));

  const go = (at) => at !== undefined && act(() => load(at));
  const undo = (decision, parts, at) => change('undo', { decision, parts }, at);
  const choose = (reading) => change('choose', { picks: [{ sentence: shown.at, question: visible()[current], reading }] });
  const asked = () => shown.questions[visible()[current]];
  const selected = (index) => selection !== null && Math.min(...selection) <= index && index <= Math.max(...selection);

  function visible() {
    const words = shown.words.filter((_, index) => selected(index));
    return shown.open.filter((number) => !selection || words.some((word) => panels.touches(shown.questions[number].letters, word.letters)));
  }

  function renderProgress() {
    const open = listed.filter((each) => progress.statuses[each.at] === 'o').length;
    Object.assign(byId('bar'), { max: Math.max(1, listed.length), value: listed.length - open });
    byId('progress').textContent = `${(listed.length - open).toLocaleString('en')} of ${panels.count(listed.length, 'sentence')} done · ${panels.count(progress.open, 'question')} left`;
    byId('show-misfits').hidden = progress.misfits.length === 0;
    byId('show-misfits').textContent = `No longer fitting: ${panels.count(progress.misfits.length, 'decision')}`;
    const first = Math.max(0, listed.findIndex((each) => each.at === shown.at) - LISTED / 2);
    byId('case-list').replaceChildren(...listed.slice(first, first + LISTED).map((each) => {
      const [sign, title] = SIGNS[progress.statuses[each.at]];
      const href = `#${new URLSearchParams({ sentence: each.at + 1, view })}`;
      return element('li', {}, element('a', { href, dir: each.direction, 'aria-current': each.at === shown.at }, element('span', { class: 'sign', title }, sign), each.text));
    }));
    treeViews.reveal(byId('case-list'));
  }

  function renderWords() {
    const words = shown.words.flatMap((word, index) => {
      const span = element('span', { 'data-word': index }, word.text);
      span.classList.toggle('settled', !shown.open.some((number) => panels.touches(shown.questions[number].letters, word.letters)));
      span.classList.toggle('asked', Boolean(asked()) && panels.touches(asked().letters, word.letters));
      span.classList.toggle('selected', selected(index));
      return [span, ' '];
    });
    byId('words').dir = shown.tree.drawing.direction;
    byId('words').replaceChildren(...words);
    byId('words').querySelector('.asked')?.setAttribute('aria-current', true);
  }

  function result() {
    if (shown.clashing) return element('p', { role: 'alert' }, 'These readings make no tree together. Undo one, or edit the tree as brackets.');
    if (shown.open.length > 0) {
      const hidden = shown.open.length - visible().length;
      return element('p', { class: 'note' }, hidden > 0 ? `${panels.count(hidden, 'more question')} outside the selected words; Esc shows all.` : '');
    }
    const next = progress.open > 0 ? panels.button('s', 'Next unsettled', actions.s) : 'No question is left. Run the same command with --export FILE to write the treebank.';
    return element('div', {}, element('p', {}, next), panels.drawing(shown.tree, view));
  }

  function render() {
    history.replaceState(null, '', `#${new URLSearchParams({ sentence: shown.at + 1, view })}`);
    renderProgress();
    renderWords();
    byId('standing').textContent = shown.status === 'open'
      ? `${shown.trees} trees left · ${panels.count(shown.open.length, 'question')}`
      : { settled: 'Settled: 1 tree left', edited: 'Settled by editing', rejected: 'Rejected', agreed: 'The annotators agree' }[shown.status];
    byId('place').textContent = [shown.place, shown.id].filter(Boolean).join(' · ');
    byId('view').replaceChildren(element('kbd', {}, 'v'), ` View: ${VIEWS[view]}`);
    byId('questions').replaceChildren(...visible().map((number, index) =>
      panels.question(shown.questions[number], shown.words, index === current, () => turn(index - current))));
    byId('readings').replaceChildren(...(asked() ? panels.choices(asked(), view, { choose, group }) : []));
    byId('result').replaceChildren(result());
    byId('decisions').replaceChildren(...shown.decisions.map((made) => panels.decision(made, undo)));
    treeViews.reveal(byId('words'));
    treeViews.reveal(byId('questions'));
    treeViews.centre(byId('sentence'));
  }

  function turn(by) {
    current = Math.max(0, Math.min(visible().length - 1, current + by));
    render();
  }

  function select(index, extend) {
    const last = Math.max(0, Math.min(shown.words.length - 1, index ?? 0));
    selection = index === null ? null : [extend && selection ? selection[0] : last, last];
    current = 0;
    render();
  }

  async function trees(member) {
    const question = (await request('/sentence', { at: member.sentence })).questions[member.question];
    return panels.compared(question, view, (reading, _, line) => element('div', {}, element('span', { class: 'side-name' }, panels.names(reading)), line));
  }

  const group = (level) => asked()?.groups[level] && act(async () => {
    const members = await request('/group', { id: asked().groups[level].id });
    const label = element('span');
    const panel = panels.group(asked(), level, members, (member) => trees(member).catch((failure) => failure.message), (picked) => {
      label.textContent = `Decide ${picked.toLocaleString('en')} of ${members.length.toLocaleString('en')}`;
      byId('confirm').disabled = picked === 0;
    });
    dialog(`${asked().subject}: ${panels.count(members.length, 'open instance')} of this ${level}`, panel.body, label, () => change('choose', { picks: panel.picks() }));
    panel.refresh();
  });

  function nextOpen(after) {
    const at = progress.statuses.indexOf('o', after + 1);
    return [at, progress.statuses.indexOf('o')].find((found) => found >= 0);
  }

  // An arrow moves the way that it points, also in a sentence that runs from right to left.
  function step(event) {
    const onward = (event.key === 'ArrowRight') === (byId('words').dir !== 'rtl');
    select(onward ? (selection?.[1] ?? -1) + 1 : (selection?.[1] ?? shown.words.length) - 1, event.shiftKey);
  }

  const actions = {
    n: () => turn(1),
    p: () => turn(-1),
    j: () => go(listed.find((each) => each.at > shown.at)?.at),
    k: () => go(listed.findLast((each) => each.at < shown.at)?.at),
    s: () => go(nextOpen(shown.at)),
    g: () => group('pattern'),
    t: () => group('type'),
    u: () => progress.last && undo(progress.last.decision, [], progress.last.sentences.includes(shown.at) ? shown.at : progress.last.sentences[0]),
    d: () => byId('decisions').querySelector('button')?.focus(),
    r: () => change('reject', { sentence: shown.at }),
    c: () => shell.write(`comment ${shown.at}`, 'Comment', '', { rows: 4, dir: 'auto' }, (text) => send('comment', { sentence: shown.at, text })),
    e: () => shell.edit(shown.at, shown.brackets, (text) => send('edit', { sentence: shown.at, text })),
    m: () => dialog('Decisions that no longer fit', element('ul', { class: 'decisions' }, progress.misfits.map((made) => panels.decision(made, undo)))),
    v: () => {
      view = shell.nextView(view);
      render();
    },
    '?': () => dialog('Keys', byId('keys').content.cloneNode(true)),
    ArrowRight: step,
    ArrowLeft: step,
    Escape: () => select(null),
  };

  function actionOf(key) {
    const reading = /^\d$/.test(key) && asked() ? panels.possible(asked())[key - 1] : undefined;
    return reading ? () => choose(reading.number) : actions[key];
  }

  function addressed() {
    const at = Number(address().get('sentence')) - 1;
    return progress.statuses[at] ? at : undefined;
  }

  shell.listen((key) => shown && actionOf(key), /^[\dur]$/);
  byId('words').addEventListener('click', (event) => select(event.target.dataset.word ? Number(event.target.dataset.word) : null, event.shiftKey));
  addEventListener('resize', () => shown && render());
  addEventListener('hashchange', () => progress && go(addressed()));
  shell.work(async () => {
    ({ sentences: listed, progress } = await request('/list', {}));
    await load(addressed() ?? nextOpen(-1) ?? listed[0]?.at ?? 0);
  });
})();
