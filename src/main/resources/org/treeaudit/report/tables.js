/* global element */
// Sorting and filtering for the overview's tables.
'use strict';

document.querySelectorAll('.listing').forEach((listing) => {
  const body = listing.querySelector('tbody');
  const headers = [...listing.querySelectorAll('th')];
  headers.forEach((header, column) => {
    header.addEventListener('click', () => {
      const numeric = header.classList.contains('figure');
      const was = header.getAttribute('aria-sort');
      const descending = was ? was === 'ascending' : numeric;
      headers.forEach((other) => other.removeAttribute('aria-sort'));
      header.setAttribute('aria-sort', descending ? 'descending' : 'ascending');
      const text = (row) => row.cells[column].textContent;
      const order = (a, b) => (numeric ? Number(a) - Number(b) : a.localeCompare(b)) * (descending ? -1 : 1);
      const blankLast = (a, b) => Number(text(a) === '') - Number(text(b) === '');
      [...body.rows].sort((a, b) => blankLast(a, b) || order(text(a), text(b))).forEach((row) => body.append(row));
    });
  });
  if (body.rows.length > 15) {
    const filter = element('input', { type: 'search', class: 'filter', placeholder: 'Filter rows', 'aria-label': 'Filter rows' });
    filter.addEventListener('input', () => {
      for (const row of body.rows) row.hidden = !row.textContent.toLowerCase().includes(filter.value.toLowerCase());
    });
    listing.querySelector('.scroll').before(filter);
  }
});
