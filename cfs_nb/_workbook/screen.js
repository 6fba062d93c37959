// Marks each form whose fields differ from those that its verdict was worked from. This runs in the browser,
// because the kernel may be busy, stopped or out of reach, and then cannot withdraw its own verdict.
(() => {
  if (window.cfsNbIsWatching) return;
  window.cfsNbIsWatching = true;

  const isAsWorked = (entry, worked) => {
    if (entry.matches("select")) return (entry.selectedIndex > 0 ? entry.value : "") === worked;
    return entry.value === worked.replace(entry.matches("input") ? /[\r\n]/g : /\r/g, "");
  };

  const isAnswered = (workbook) => {
    const typed = workbook.querySelector(".cfs-state")?.dataset.typed;
    if (!typed) return false;
    const worked = JSON.parse(typed);
    return [...workbook.querySelectorAll(".cfs-field :is(input, select, textarea)")].every((entry) => {
      const key = entry.closest(".cfs-field").className.match(/cfs-key-(\S+)/)[1];
      return isAsWorked(entry, worked[key] ?? "");
    });
  };

  const check = () => {
    for (const workbook of document.querySelectorAll(".cfs-workbook")) {
      workbook.toggleAttribute("data-unanswered", !isAnswered(workbook));
    }
  };

  document.addEventListener("input", check, true);
  setInterval(check, 100); // for what the kernel sends, which raises no event
})();
