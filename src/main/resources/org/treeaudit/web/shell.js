// What the pages of `adjudicate` share: the way to the server, the dialog and the keys.
// A page shows only what the server has answered, and the server answers once a decision is on disk.
'use strict';

// biome-ignore lint/correctness/noUnusedVariables: the page's own script uses it.
const shell = (() => {
  const VIEWS = { texttree: 'TextTrees', tree: 'Trees', derivation: 'Derivations', brackets: 'Brackets' };
  const byId = (id) => document.getElementById(id);
  const token = new URLSearchParams(location.search).get('token');
  let confirm = null;
  // What was typed and not saved, by the name of its box.
  const drafts = new Map();

  async function request(path, query, body) {
    const options = body ? { method: 'POST', body: JSON.stringify(body) } : {};
    const response = await fetch(`${path}?${new URLSearchParams({ token, ...query })}`, options).catch(() => {
      throw new Error('The server does not answer. All that this page has shown as decided is saved. Start treeaudit again, and open its new address.');
    });
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  }

  const isBusy = () => document.body.getAttribute('aria-busy') === 'true';

  async function work(task) {
    document.body.setAttribute('aria-busy', true);
    byId('error').hidden = true;
    byId('dialog-error').hidden = true;
    try {
      await task();
    } catch (failure) {
      const alert = byId(byId('dialog').open ? 'dialog-error' : 'error');
      alert.textContent = failure.message;
      alert.hidden = false;
      alert.scrollIntoView({ block: 'center' });
      const area = document.querySelector('dialog[open] textarea');
      if (area) panels.point(area, failure.message);
    }
    document.body.setAttribute('aria-busy', false);
  }

  // One thing at a time: a key pressed early must not answer a question that has not been seen.
  const act = (task) => isBusy() || work(task);

  function dialog(title, body, label, action) {
    confirm = action;
    byId('dialog-title').textContent = title;
    byId('dialog-body').replaceChildren(body);
    byId('dialog-error').hidden = true;
    Object.assign(byId('confirm'), { hidden: !action, disabled: false });
    byId('confirm').replaceChildren(element('kbd', {}, 'Ctrl+Enter'), ' ', label ?? '');
    byId('dialog').showModal();
  }

  // Opens a box to type in, which keeps what was typed until `save` has taken it.
  function write(name, title, text, attributes, save) {
    const keep = (typed) => (typed === text ? drafts.delete(name) : drafts.set(name, typed));
    const { area, body } = panels.editor(title, text, drafts.get(name), attributes, keep);
    dialog(title, body, 'Save', () => act(async () => {
      await save(area.value);
      drafts.delete(name);
    }));
  }

  const edit = (name, brackets, save) => write(`edit ${name}`, 'Edit as brackets', brackets, { rows: 24, spellcheck: false, wrap: 'off' }, save);

  function nextView(view) {
    const all = Object.keys(VIEWS);
    return all[(all.indexOf(view) + 1) % all.length];
  }

  function onDialogKey(event) {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey) && confirm) {
      event.preventDefault();
      byId('confirm').click();
    } else if (/^\d$/.test(event.key)) byId('dialog').querySelector(`[data-way="${event.key}"]`)?.click();
  }

  // Runs the action of each key, and of each button that names one. A key that is held down may move, but must not decide.
  function listen(actionOf, deciding) {
    addEventListener('keydown', (event) => {
      if (byId('dialog').open) return onDialogKey(event);
      if (isBusy() || event.ctrlKey || event.metaKey || event.altKey || event.target.matches('input, select')) return;
      const action = actionOf(event.key);
      if (!action) return;
      event.preventDefault();
      if (!event.repeat || !deciding.test(event.key)) action(event);
    });
    for (const button of document.querySelectorAll('[data-key]')) button.addEventListener('click', (event) => actionOf(button.dataset.key)?.(event));
  }

  byId('confirm').addEventListener('click', () => confirm());
  byId('cancel').addEventListener('click', () => byId('dialog').close());
  return { VIEWS, byId, request, work, act, dialog, write, edit, nextView, listen };
})();
