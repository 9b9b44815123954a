"use strict";
(() => {
  // Case and accents are ignored, so that "godel" finds "Gödel". Arabic and Persian keyboards differ in yeh and kaf.
  const plain = text => text.normalize("NFKD").replace(/[\p{Mn}\p{Cf}]/gu, "").toLowerCase()
    .replace(/\u06cc/g, "\u064a").replace(/\u06a9/g, "\u0643");
  // "mat 101" and "MAT-101" are the code MAT101.
  const bare = text => plain(text).replace(/[\s_-]/g, "");
  const search = document.getElementById("search");
  const count = document.getElementById("count");
  const main = document.querySelector("main");
  const days = Array.from(document.querySelectorAll("section"), section => ({
    section,
    exams: Array.from(section.querySelectorAll("tbody tr"), row => ({
      row,
      codes: Array.from(row.querySelectorAll(".code bdi"), code => bare(code.textContent)),
      text: plain([section.querySelector("h2"), ...row.cells].map(part => part.textContent).join(" ")),
    })),
  }));
  const total = days.reduce((sum, day) => sum + day.exams.length, 0);
  const first = document.createElement("div");
  const others = Object.assign(document.createElement("p"), { id: "others", textContent: "Other matches" });
  main.prepend(first, others);

  // A day's heading and column heads, over some of its rows.
  function copyOf(section, rows) {
    const copy = section.cloneNode(true);
    copy.querySelector("tbody").replaceChildren(...rows.map(row => row.cloneNode(true)));
    [copy, ...copy.querySelectorAll("tr")].forEach(part => part.hidden = false);
    return copy;
  }

  // An exam is shown when it has every word of any one of the comma-separated phrases. If a phrase is its code it goes
  // first, so that whoever looks for MAT101 does not read the time of MAT1010.
  function filter() {
    const phrases = plain(search.value).split(/[,;،、]/)
      .map(phrase => phrase.split(/\s+/).filter(Boolean))
      .filter(words => words.length > 0);
    const codes = new Set(phrases.map(words => bare(words.join(""))));
    let exact = 0;
    let partial = 0;
    first.replaceChildren();
    for (const { section, exams } of days) {
      const named = exams.filter(exam => exam.codes.some(code => codes.has(code))).map(exam => exam.row);
      if (named.length > 0) {
        first.append(copyOf(section, named));
        exact += named.length;
      }
      const before = partial;
      for (const { row, text } of exams) {
        row.hidden = named.includes(row)
          || phrases.length > 0 && !phrases.some(words => words.every(word => text.includes(word)));
        partial += row.hidden ? 0 : 1;
      }
      section.hidden = partial === before;
    }
    others.hidden = exact === 0 || partial === 0;
    count.textContent = exact + partial === 0 ? "No exam matches" : `${exact + partial} of ${total} shown`;
  }

  search.value = new URLSearchParams(location.search).get("find") ?? "";
  search.addEventListener("input", filter);
  document.getElementById("finder").hidden = false;
  filter();
})();
