import { button, expect, test } from './support.ts';

test('predictions are checked exactly, and a wrong one gets the reason', async ({ page }) => {
  await page.goto('./#example-1&step=3');
  await button(page, 'Predict').click();
  const form = page.getByRole('form', { name: 'Prediction' });
  const check = async (verdict) => {
    await button(form, 'Check').click();
    await expect(form.getByRole('status')).toContainText(verdict);
  };
  await form.getByRole('checkbox', { name: '2' }).check();
  await check(/Not quite.*even if she held it before/);
  await form.getByRole('checkbox', { name: '3' }).check();
  await check('Right');
  await button(form, 'One more').click();
  await form.getByRole('textbox').fill('soon');
  await check('Write a time as');
  await form.getByRole('textbox').fill('0.7500001');
  await check(/Not quite.*would give out/);
  for (const answer of ['3/4', '0.75', '0,75', '75%']) {
    await form.getByRole('textbox').fill(answer);
    await check('Right');
  }
  await button(form, 'Reveal').click();
  await form.getByLabel('b', { exact: true }).check();
  await check(/Not quite.*c comes after a/);
  await form.getByLabel('c', { exact: true }).check();
  await check('Right');
});
