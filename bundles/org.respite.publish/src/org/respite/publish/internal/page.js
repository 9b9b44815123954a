"use strict";
(() => {
  // Case and accents are ignored, so that "godel" finds "Gödel".
  const plain = text => text.normalize("NFKD").replace(/\p{Mn}/gu, "").toLowerCase();
  const search = document.getElementById("search");
  const count = document.getElementById("count");
  const days = Array.from(document.querySelectorAll("section"), section => ({
    section,
    exams: Array.from(section.querySelectorAll("tbody tr"), row => ({
      row,
      text: plain([section.querySelector("h2"), ...row.cells].map(part => part.textContent).join(" ")),
    })),
  }));
  const total = days.reduce((sum, day) => sum + day.exams.length, 0);

  // An exam is shown when it has every word of any one of the comma-separated phrases.
  function filter() {
    const phrases = plain(search.value).split(/[,;،、]/)
      .map(phrase => phrase.split(/\s+/).filter(Boolean))
      .filter(words => words.length > 0);
    let shown = 0;
    for (const { section, exams } of days) {
      const before = shown;
      for (const { row, text } of exams) {
        row.hidden = phrases.length > 0 && !phrases.some(words => words.every(word => text.includes(word)));
        shown += row.hidden ? 0 : 1;
      }
      section.hidden = shown === before;
    }
    count.textContent = shown === 0 ? "No exam matches" : `${shown} of ${total} shown`;
  }

  search.value = new URLSearchParams(location.search).get("find") ?? "";
  search.addEventListener("input", filter);
  document.getElementById("finder").hidden = false;
  filter();
})();
