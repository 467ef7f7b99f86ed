const panel = document.getElementById("note");
const allNotes = document.getElementById("all-notes");
document.body.classList.add("scripted");

// One source line can become C in several places, so every row of that line lights up.
function light(event) {
  const pointed = event.target.closest?.("[data-line]");
  const line = pointed?.dataset.line;
  document.querySelectorAll(".lit").forEach((row) => row.classList.remove("lit"));
  panel.replaceChildren();
  for (const row of line ? pointed.parentNode.querySelectorAll(`[data-line="${line}"]`) : []) {
    row.classList.add("lit");
    row.querySelectorAll(".notes p").forEach((note) => panel.append(note.cloneNode(true)));
  }
  panel.hidden = allNotes.checked || !panel.hasChildNodes();
}

document.addEventListener("mouseover", light);
document.addEventListener("focusin", light);
allNotes.addEventListener("change", () => document.body.classList.toggle("all-notes", allNotes.checked));
