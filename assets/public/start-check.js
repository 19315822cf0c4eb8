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

  if (location.protocol === 'file:') return show('disk');
  if (!([].findLast && window.HTMLDialogElement && CSS.supports('height', '1dvh'))) return show('old');
  notice.hidden = true;
  // By this event the main script has run, and removed the notice, or else it never will.
  document.addEventListener('DOMContentLoaded', function () {
    if (notice.parentNode) show('load');
  });
})();
