// Sorts and filters the overview. Every page reads without it.
"use strict";

function makeSortable(table) {
  const body = table.tBodies[0];
  const headings = [...table.tHead.rows[0].cells];
  headings.forEach((heading, column) => {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => {
      const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      const key = (row) => row.cells[column].dataset.sort ?? row.cells[column].textContent.trim();
      const numeric = body.rows[0].cells[column].dataset.sort !== undefined;
      body.append(...[...body.rows].sort((first, second) => {
        const [a, b] = [key(first), key(second)];
        // What is missing goes last, in either direction.
        return a === "" || b === "" ? (a === "") - (b === "") : sign * (numeric ? a - b : a.localeCompare(b, "en"));
      }));
    });
  });
}

function makeFilterable(table) {
  const [words, participants, shown] = ["filter", "participants", "shown"].map((id) => document.getElementById(id));
  const rows = [...table.tBodies[0].rows];
  const text = (row) => [...row.cells].filter((cell) => cell.dataset.sort === undefined).map((cell) => cell.textContent).join(" ").toLowerCase();
  const apply = () => {
    const wanted = words.value.toLowerCase().split(/\s+/);
    for (const row of rows) {
      row.hidden = !wanted.every((word) => text(row).includes(word)) || (participants.checked && row.dataset.participant === "no");
    }
    shown.textContent = `${rows.filter((row) => !row.hidden).length} of ${rows.length} shown`;
  };
  words.addEventListener("input", apply);
  participants.addEventListener("change", apply);
  words.closest(".filter").hidden = false;
  apply();
}

for (const table of document.querySelectorAll("table.sortable")) {
  makeSortable(table);
  makeFilterable(table);
}

// On paper there is nothing to click, so the hashes are printed.
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((details) => { details.open = true; }));
