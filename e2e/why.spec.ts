import { caseText } from '../test/support/problems.ts';
import { button, expect, expectAccessible, linkTo, test } from './support.ts';

test('“Why this limit” has the equations, the series and the cycle of priorities', async ({
  page,
}) => {
  await page.goto('./#example-2&step=5');
  await button(page, 'Why this limit').click();
  const why = page.getByRole('group', { name: 'Why' });
  await expect(why.locator('.term > :first-child')).toHaveText([
    'ta',
    '(ta − tb)',
    '2tb',
    '(1 − ta)',
  ]);
  await expect(why.locator('.solution > *')).toHaveText(['ta = 2/3', 'tb = 1/3']);
  await expect(why).toContainText('each lap of 2 steps is 1/4 of the one before');
  await expect(why).toContainText('ta = 3/4 − 1/16 (1 + 1/4 + 1/16 + …) = 3/4 − 1/12 = 2/3');
  await expect(why).toContainText(/not acyclic.*1 ties with 2 at b and 2 is above 1 at a/);
  await expect(why.getByRole('img', { name: /for steps 1 to 12/ })).toHaveCount(2);
  await expectAccessible(page);
});

test('a share that halves for ever is explained, down to its limit of 0', async ({ page }) => {
  const text = '1: a > b\n2: b > a\n3: a\nobjects\na: 2 > 1 ~ 3\nb: 1 > 2';
  await page.goto(linkTo(text, { beat: 'outcome', show: 'why' }));
  const why = page.getByRole('group', { name: 'Why' });
  await expect(why).toContainText('each lap of 2 steps is 1/2 of the one before');
  await expect(why).toContainText('1 and 3 have none of a; 2 has none of b');
  await expect(why.getByRole('img', { name: /^Cut-off times/ })).toContainText('a: 0');
});

test('overlapping cycles are paged through, and no factor is claimed for them', async ({
  page,
}) => {
  await page.goto(linkTo(caseText('vanishing-share'), { beat: 'outcome', show: 'why' }));
  await expect(page.getByText('no single factor for a lap is claimed')).toBeVisible();
  const diagram = page.locator('.cycle-diagram');
  const before = await diagram.getAttribute('aria-label');
  await button(page, 'Earlier cycle').click();
  await expect(diagram).not.toHaveAttribute('aria-label', before);
});

test('a cell tells why it has its share, and jumps to the step that decided it', async ({
  page,
}) => {
  await page.goto('./#example-1&beat=outcome');
  await page.getByRole('cell', { name: '3/4' }).click();
  await expect(page.getByRole('dialog')).toContainText('first come, first served: 2 has 1/4');
  await expect(button(page, 'Go to step 3')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Go to step 3').click();
  await expect(page.getByRole('img', { name: '3 at a, from 3/4 to 1, rejected' })).toBeVisible();
});
