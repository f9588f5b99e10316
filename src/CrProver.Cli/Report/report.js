"use strict";

const alphabet = new Intl.Collator("en", { numeric: true });

function sortBy(heading) {
    const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", direction === 1 ? "ascending" : "descending");

    const compare = heading.classList.contains("number") ? (a, b) => a - b : alphabet.compare;
    const body = heading.closest("table").tBodies[0];
    const rows = Array.from(body.rows, row => ({ row, text: row.cells[heading.cellIndex].textContent }));
    // Empty cells go last in either direction.
    rows.sort((a, b) => (a.text === "") - (b.text === "") || direction * compare(a.text, b.text));
    body.replaceChildren();
    for (const { row } of rows) body.append(row);
}

function filterBy(query) {
    const words = query.toLowerCase().split(/\s+/);
    for (const row of document.querySelectorAll("#problems tbody tr")) {
        const text = Array.from(row.cells, cell => cell.textContent).join(" ").toLowerCase();
        row.hidden = !words.every(word => text.includes(word));
    }
}

for (const heading of document.querySelectorAll("th")) heading.addEventListener("click", () => sortBy(heading));
document.getElementById("filter").addEventListener("input", event => filterBy(event.target.value));
