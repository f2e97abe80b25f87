// The page that narrows a parser's forests.
'use strict';

(() => {
  const LISTED = 12;
  const VIEWS = ['tree', 'texttree', 'brackets'];
  const { byId, act } = shell;
  let shown = null;
  let selection = null;
  let view = 0;

  async function send(path, at, body) {
    shown = await shell.request(`/${path}`, { at }, body);
    selection = null;
    byId('dialog').close();
    render();
  }

  const change = (action, body = {}) => act(() => send(action, shown.at, body));
  const go = (at) => at >= 0 && at < shown.statuses.length && act(() => send('sentence', at));
  const isOpen = () => shown.statuses[shown.at] === 'O';
  const isSelected = (fact) => !selection || (fact.start < selection[1] && fact.end > selection[0]);
  const visible = () => (isOpen() ? shown.questions.filter((question) => isSelected(question.fact)) : []);
  const answer = (question, holds) => question && change('narrow', { fact: { ...question.fact, holds } });
  const named = (fact) => [element('bdi', {}, `“${shown.words.slice(fact.start, fact.end).join(' ')}”`), ' as ', element('strong', {}, fact.labels.join(' over ') || 'a phrase')];

  const button = (action, ...content) => panels.button('', content.flat(), action);

  function word(text, at, span) {
    const within = (range) => range && at >= range[0] && at < range[1];
    const made = element('span', { class: `settled${within(span) ? ' asked' : ''}${within(selection) ? ' selected' : ''}` }, text);
    made.addEventListener('click', (event) => select(at, event.shiftKey));
    return [made, ' '];
  }

  function select(at, extend) {
    if (at < 0 || at >= shown.words.length) return;
    selection = extend && selection ? [Math.min(at, selection[0]), Math.max(at + 1, selection[1])] : [at, at + 1];
    render();
  }

  function standing() {
    if (!isOpen()) return shown.statuses[shown.at] === 'S' ? 'Settled' : 'Rejected';
    if (shown.trouble) return `A fitted tree: ${shown.trouble}`;
    const count = shown.left.length > 12 ? `About ${Number(shown.left).toPrecision(2).replace('e+', ' × 10^')}` : Number(shown.left).toLocaleString('en');
    return shown.left === '1' ? 'One tree is left' : `${count} trees are left`;
  }

  function render() {
    const questions = visible().slice(0, LISTED);
    const span = questions.length > 0 ? [questions[0].fact.start, questions[0].fact.end] : [0, 0];
    const done = shown.statuses.replaceAll('O', '').length;
    Object.assign(byId('bar'), { max: shown.statuses.length, value: done });
    byId('progress').textContent = `${done} of ${shown.statuses.length} sentences done`;
    byId('standing').textContent = standing();
    byId('place').textContent = `line ${shown.line}`;
    byId('words').replaceChildren(...shown.words.flatMap((text, at) => word(text, at, span)));
    byId('questions').replaceChildren(...questions.map((question, at) => element('li', { 'aria-current': at === 0 },
      button(() => answer(question, true), at === 0 ? [element('kbd', {}, 'y'), ' '] : [], 'Yes'), ' ',
      button(() => answer(question, false), at === 0 ? [element('kbd', {}, 'n'), ' '] : [], 'No'), ' ',
      named(question.fact), '? ', element('span', { class: 'note' }, `${Math.round(100 * question.probability)}% likely`))));
    byId('draft').replaceChildren(treeViews[VIEWS[view]](JSON.parse(shown.drawing), { span, nodes: [], hosts: [] }));
    byId('decisions').replaceChildren(...shown.decisions.toReversed().map((made) => element('li', {},
      button(() => change('undo', { decision: made.decision }), 'Undo'), made.fact ? [made.fact.holds ? 'Yes: ' : 'No: ', ...named(made.fact)] : `The sentence was ${made.kind}`)));
    treeViews.centre(byId('sentence'));
  }

  const nextOpen = () => shown.statuses.indexOf('O', shown.statuses.includes('O', shown.at + 1) ? shown.at + 1 : 0);

  async function settle(action, body = {}) {
    await send(action, shown.at, body);
    if (nextOpen() >= 0) await send('sentence', nextOpen());
  }

  const KEYS = {
    y: () => answer(visible()[0], true),
    n: () => answer(visible()[0], false),
    a: () => isOpen() && act(() => settle('accept')),
    r: () => act(() => settle('reject')),
    u: () => shown.decisions.length > 0 && change('undo', { decision: shown.decisions.at(-1).decision }),
    j: () => go(shown.at + 1),
    k: () => go(shown.at - 1),
    s: () => go(nextOpen()),
    b: () => byId('label').select(),
    ArrowRight: (event) => select(selection ? selection[1] : 0, event.shiftKey),
    ArrowLeft: (event) => select(selection ? selection[0] - 1 : 0, event.shiftKey),
    Escape: () => {
      selection = null;
      render();
    },
    v: () => {
      view = (view + 1) % VIEWS.length;
      render();
    },
    e: () => shell.edit(shown.at, shown.brackets, (text) => settle('edit', { text })),
  };

  shell.listen((key) => shown && KEYS[key], /^[ynaru]$/);
  byId('ask').addEventListener('submit', (event) => {
    event.preventDefault();
    byId('label').blur();
    const [start, end] = selection ?? [0, 0];
    change('narrow', { fact: { start, end, labels: byId('label').value.split(/\s+/).filter(Boolean), holds: true } });
  });
  shell.work(() => send('sentence', -1));
})();
