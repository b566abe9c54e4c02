// Every page works without this. It adds the player, keeps unsaved typing, and refreshes the pages that change.
'use strict';

const byId = id => document.getElementById(id);
const audio = document.querySelector('#player audio');
let current = null;

function markPlaying() {
  for (const link of document.querySelectorAll('a.play')) {
    link.setAttribute('role', 'button');
    link.setAttribute('aria-pressed', link.href === audio.src && !audio.paused && !audio.error);
  }
}

function toggle(link) {
  if (link.href === audio.src && !audio.paused) {
    audio.pause();
    return;
  }
  if (link.href !== audio.src || audio.error) {
    audio.src = link.href;
  }
  current = link;
  byId('playing').textContent = link.dataset.name;
  byId('player').hidden = false;
  audio.play().catch(markPlaying);
}

for (const type of ['click', 'keydown']) {
  document.addEventListener(type, event => {
    const link = event.target.closest('a.play');
    if (link && (type === 'click' || event.key === ' ')) {
      event.preventDefault();
      toggle(link);
    }
  });
}
for (const type of ['play', 'pause', 'emptied', 'error']) {
  audio.addEventListener(type, markPlaying);
}
audio.addEventListener('error', () => {
  byId('playing').textContent = `${current.dataset.name}: ${byId('playing').dataset.failed}`;
});
markPlaying();

// Whoever is moving through the page by keyboard keeps their place, and whoever is copying text keeps their selection.
function replace(live, fresh) {
  const key = element => element.getAttribute('href') ?? element.textContent;
  const alike = region => [...region.querySelectorAll('a, button, summary')].filter(element => key(element) === key(document.activeElement));
  const place = alike(live).indexOf(document.activeElement);
  const focused = place < 0 ? null : alike(fresh)[place] ?? alike(fresh).at(-1) ?? byId('main');
  live.replaceWith(fresh);
  focused?.focus({preventScroll: true});
  markPlaying();
}

const wanted = byId('refresh')?.querySelector('input') ?? {checked: true};
const language = document.documentElement.lang;
let shown = byId('live')?.outerHTML;

function heard() {
  const note = byId('heard');
  if (note) {
    note.textContent = note.dataset.words.replace('@', new Date().toLocaleTimeString(language === 'it' ? 'it' : 'en-GB'));
  }
}

async function refresh() {
  if (wanted.checked && !document.hidden) {
    try {
      const answer = await fetch(location.href, {signal: AbortSignal.timeout(20000), headers: {'X-Page-Language': language}});
      if (answer.redirected) {
        location.assign(answer.url);
        return;
      }
      const fresh = new DOMParser().parseFromString(await answer.text(), 'text/html').getElementById('live');
      byId('offline').hidden = fresh !== null;
      if (fresh && (fresh.outerHTML === shown || getSelection().isCollapsed)) {
        heard();
        if (fresh.outerHTML !== shown) {
          shown = fresh.outerHTML;
          replace(byId('live'), fresh);
        }
      }
    } catch {
      byId('offline').hidden = false;
    }
  }
  schedule();
}

function schedule() {
  const every = byId('live')?.dataset.every;
  if (every) {
    setTimeout(refresh, Number(every));
  }
}

heard();
byId('refresh')?.removeAttribute('hidden');
schedule();

document.addEventListener('keydown', event => {
  if (/^[np]$/i.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey && !event.target.closest('input, textarea, select')) {
    document.querySelector(`[aria-keyshortcuts="${event.key.toLowerCase()}"]`)?.click();
  }
});

byId('all')?.removeAttribute('hidden');
byId('all')?.addEventListener('change', event => {
  for (const box of document.querySelectorAll('[name=item]')) {
    box.checked = event.target.checked;
  }
});

// Unsaved typing stays in the browser, by the sound or image that it was typed for, until the server has it.
function keepTyping(form) {
  const name = `magpipe-typing ${location.pathname}`;
  const inputs = [...form.querySelectorAll('input[data-key]')];
  const was = input => input.nextElementSibling;
  const clean = text => text.trim().replace(/\s+/g, ' ').normalize();
  const kept = JSON.parse(localStorage.getItem(name) ?? '{}');
  const store = () => {
    for (const input of inputs) {
      if (clean(input.value) === was(input).value) {
        delete kept[input.dataset.key];
      } else {
        kept[input.dataset.key] = {value: input.value, was: was(input).value};
      }
    }
    if (Object.keys(kept).length === 0) {
      localStorage.removeItem(name);
    } else {
      localStorage.setItem(name, JSON.stringify(kept));
    }
  };
  for (const input of inputs) {
    const cell = kept[input.dataset.key];
    if (cell && !was(input).dataset.disputed && clean(cell.value) !== input.value) {
      input.value = cell.value;
      was(input).value = cell.was;
      input.classList.add('drafted');
      byId('restored').hidden = byId('discard').hidden = false;
    }
  }
  store();
  form.addEventListener('input', store);
  form.addEventListener('submit', () => sessionStorage.setItem('magpipe-sent', name));
  byId('discard').addEventListener('click', () => localStorage.removeItem(name));
}

// Once the server has taken a form, the browser's copy must not come back over a later correction.
const saved = /[?&]done=(mended|kept|picked|nothing-new)/.test(location.search);
if (saved && sessionStorage.getItem('magpipe-sent')) {
  localStorage.removeItem(sessionStorage.getItem('magpipe-sent'));
}
sessionStorage.removeItem('magpipe-sent');
if (byId('typing')) {
  keepTyping(byId('typing'));
}
