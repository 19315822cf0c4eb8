// Shows why the game cannot start, if it cannot. It is ES5 and no module, so that any browser runs it, even from disk.
(function () {
  var notice = document.getElementById('cannot-start');

  /** @param {string} reason */
  function show(reason) {
    [].forEach.call(notice.querySelectorAll('[data-for]'), function (part) {
      part.hidden = part.getAttribute('data-for') !== reason;
    });
    notice.setAttribute('data-reason', reason);
    notice.hidden = false;
  }

  // Only the game in one file has a built-in part, and only it can run from disk.
  if (location.protocol === 'file:' && !document.getElementById('built-in')) return show('disk');
  if (!([].findLast && window.HTMLDialogElement && CSS.supports('height', '1dvh'))) return show('old');
  notice.hidden = true;
  // The first use of Intl takes longer than the rest of starting up. Here it passes while the main script downloads.
  new Intl.NumberFormat('en-GB').format(0);
  // By this event the main script has run, and removed the notice, or else it never will.
  document.addEventListener('DOMContentLoaded', function () {
    if (notice.parentNode) show('load');
  });
})();
