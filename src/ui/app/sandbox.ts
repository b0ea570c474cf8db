/**
 * A sandboxed frame without allow-forms never fires `submit`, though no form here sends anything.
 * Enter in a form clicks its submit button, so firing the event on that click covers both.
 */
export function submitFormsByHand(): void {
  addEventListener('click', (event) => {
    const submitter = (event.target as Element).closest('button');
    const form = submitter?.type === 'submit' ? submitter.form : null;
    if (!form || event.defaultPrevented) return;
    event.preventDefault();
    if (!form.reportValidity()) return;
    form.dispatchEvent(new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter }));
  });
}
