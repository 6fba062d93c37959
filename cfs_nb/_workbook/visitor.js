// What a visitor's file bar needs of the browser.
(() => {
  if (window.cfsNbHasVisitor) return;
  window.cfsNbHasVisitor = true;

  // The server drops a message of over 10 MiB without a word, so the kernel could not refuse it.
  const LARGEST_UPLOAD = 10_000_000;

  const refuseTooMuch = (event) => {
    if ([...event.target.files].reduce((sum, file) => sum + file.size, 0) <= LARGEST_UPLOAD) return;
    event.stopImmediatePropagation();
    alert("Not uploaded: that is over 10 MB. Send fewer files at a time, or smaller ones.");
  };

  // ipywidgets keeps its file input outside the page. It can be reached only while the button clicks it.
  const watchInput = (event) => {
    if (!event.target.closest?.(".cfs-upload")) return;
    HTMLInputElement.prototype.click = function () {
      this.addEventListener("change", refuseTooMuch, true);
      HTMLElement.prototype.click.call(this);
    };
    setTimeout(() => delete HTMLInputElement.prototype.click);
  };

  document.addEventListener("click", watchInput, true);
  // Voila does not always end a kernel when its page closes, so the kernel waits for these to stop.
  setInterval(() => document.querySelector(".cfs-still-here")?.click(), 10_000);
})();
