import jsQR from 'jsqr';
import { expect } from 'vitest';
import { eventually, PHONE, press, test, usePlayground } from './harness.ts';

const playground = usePlayground();

/** Reads the code from a picture of the screen, as a camera would. */
async function scan(tv) {
  const picture = await tv.getByRole('img', { name: 'QR code' }).screenshot();
  const { pixels, width, height } = await tv.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      return { pixels: data.join(), width: image.width, height: image.height };
    },
    [...picture],
  );
  return jsQR(Uint8ClampedArray.from(pixels.split(',')), width, height).data;
}

async function enter(phone, name) {
  await phone.getByLabel('Your name').fill(name);
  await press(phone, 'Join');
  return phone;
}

const answers = (page) => page.getByLabel('Answers');
const heading = (page) => page.getByRole('heading', { level: 1 }).textContent();

test('phones join a TV by its QR code, and play on through a reload of the TV', async () => {
  const tv = await playground.open('?party&questions=1');
  const address = await scan(tv);
  const ann = await enter(await playground.open(address, PHONE), 'Ann');
  await ann.getByText('You are in').waitFor();
  // Someone who cannot scan it types the address, in the wrong case.
  const bo = await enter(await playground.open(address.toLowerCase(), PHONE), 'ann');
  await bo.getByText('That name is taken.').waitFor();
  await enter(bo, '<b>Bo');
  await bo.getByText('starts the game').waitFor();
  await press(ann, 'Add a bot');
  await press(ann, 'Start');

  await answers(ann).getByRole('button').first().click();
  await eventually(() => tv.getByRole('listitem').filter({ hasText: 'Ann' }).textContent()).toBe('Ann0');
  const question = await heading(tv);
  const secondsBefore = Number(await tv.getByRole('timer').textContent());
  await tv.reload();

  await eventually(() => heading(tv)).toBe(question);
  expect(Number(await tv.getByRole('timer').textContent())).toBeLessThanOrEqual(secondsBefore + 1);
  expect(await answers(tv).textContent()).not.toContain('Ann');
  await answers(bo).getByRole('button').first().click();
  await eventually(() => answers(tv).getByRole('listitem').first().textContent()).toMatch(/Ann.*<b>Bo/);
  for (const page of [tv, ann, bo]) await eventually(() => heading(page)).toMatch(/^Ann(,| and) <b>Bo.* win$/);
  expect(await ann.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  await press(ann, 'Play again');
  await answers(bo).waitFor();
  await bo.reload();
  await answers(bo).waitFor();
  const late = await enter(await playground.open(address, PHONE), 'Cy');
  await late.getByText('A game is under way.').waitFor();
});
