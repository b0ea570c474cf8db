import { COURSE, FURTHER } from '../src/lessons/list.ts';
import { paragraphsOf } from '../src/lessons/markup.ts';
import { mentionsIn } from '../src/lessons/terms.ts';
import { caseText } from '../test/support/problems.ts';
import { PHONE, button, expect, expectAccessible, linkTo, test } from './support.ts';

const panelOf = (page) => page.getByRole('region', { name: 'Lesson' });
const forward = (page) =>
  panelOf(page).getByRole('button', { name: /^(Continue|Next lesson|Finish)$/ });

async function expectPage(page, { title, settings }) {
  await expect(panelOf(page).getByRole('heading')).toHaveText(title);
  if (settings.step && !settings.predict)
    await expect(page.locator('.stage h2')).toContainText(`Step ${settings.step} `);
  await expect(page.locator('.view :is(table, svg, .cards)').first()).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
}

/** What a page points at: a part, a share of the agent or object that it lights, or the problem. */
function subjectOf(page, { pointsAt, light }) {
  if (pointsAt) return page.locator(`[data-part="${pointsAt}"]`);
  return page
    .locator('.view')
    .getByText(light?.agent ?? light?.object ?? /\w/)
    .filter({ visible: true })
    .first();
}

for (const [device, options] of Object.entries({
  laptop: {},
  phone: { viewport: PHONE, hasTouch: true, isMobile: true },
})) {
  test.describe(`on a ${device}`, () => {
    test.use({ ...options, reducedMotion: 'reduce' });

    test('a newcomer takes the course to its end', async ({ page }) => {
      await page.goto('./');
      await expect(page.getByText('Fair lotteries when priorities tie')).toBeInViewport();
      await page.getByRole('link', { name: 'Start the course' }).click();
      const explained = new Set();
      for (const each of COURSE.flatMap(({ pages }) => pages)) {
        await expectPage(page, each);
        for (const { spans } of paragraphsOf(each.text))
          for (const { term, isNew } of spans) if (isNew) explained.add(term);
        const shown = mentionsIn(await page.locator('.view').innerText());
        expect(
          shown.filter(({ term }) => !explained.has(term)),
          each.title,
        ).toEqual([]);
        await expect(subjectOf(page, each), each.title).toBeInViewport();
        await forward(page).click();
      }
      await expect(panelOf(page)).toHaveCount(0);
      await button(page, 'Course').click();
      await expect(page.getByRole('img', { name: 'Read:' })).toHaveCount(COURSE.length);
    });
  });
}

test('a remote turns the pages of the further lessons', async ({ page }) => {
  for (const lesson of FURTHER) {
    await page.goto(`./#lesson-${lesson.name}`);
    for (const each of lesson.pages) {
      await expectPage(page, each);
      await page.keyboard.press('PageDown');
    }
    await expect(forward(page)).toHaveText('Finish');
  }
});

test('a term gives its meaning, and the course is taken up where it was left', async ({ page }) => {
  await page.goto(linkTo(caseText('capacities'), { step: '2' }));
  await page.getByRole('link', { name: 'Start the course' }).click();
  await button(panelOf(page), 'tie').click();
  await expect(page.getByRole('definition')).toContainText('the same priority');
  await forward(page).click();
  await expect(page.getByRole('row', { name: /^Gets a seat/ })).toContainText('4 of 63 of 65 of 6');
  await expectAccessible(page);

  await page.goBack();
  await expect(page.locator('.stage h2')).toContainText('Step 2 ');
  await page.reload();
  await button(page, 'Course').click();
  await button(page, 'Go on with “Who gets a seat?”, page 2').click();
  await expectPage(page, COURSE[0].pages[1]);
});

test('progress stored in version 1 is read', async ({ page }) => {
  await page.addInitScript(() =>
    localStorage.setItem(
      'deferred-consumption:course:1',
      '{"finished":["why","eating"],"last":{"lesson":"eating","page":8}}',
    ),
  );
  await page.goto('./');
  await button(page, 'Course').click();
  await expect(page.getByRole('img', { name: 'Read:' })).toHaveCount(2);
  await expect(button(page, 'Go on with “Priorities and seats”, page 1')).toBeVisible();
  await page.getByRole('button', { name: /^Glossary/ }).click();
  await expect(page.getByRole('dialog')).toContainText('ordinally fair');
  await expectAccessible(page);
});
