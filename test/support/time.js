import { setTimeout as sleep } from 'node:timers/promises';

/** For tests in which the passing of real time is the input. To wait for a result, use `until`. */
export const letPass = (seconds) => sleep(seconds * 1000);

export const budgetOf = (seconds) => ({ budget: { minutes: seconds / 60, perMinutes: 10_080 } });

/** A silent video that needs no file. */
export const VIDEO = `<canvas></canvas><video muted autoplay></video><script>
  const canvas = document.querySelector('canvas');
  setInterval(() => canvas.getContext('2d').fillRect(0, 0, Math.random() * 9, 9), 100);
  document.querySelector('video').srcObject = canvas.captureStream();
</script>`;

/** Repeats some input ten times a second. */
export async function keepUp(seconds, input) {
  for (const end = performance.now() + seconds * 1000; performance.now() < end; await letPass(0.1)) await input();
}

export async function wheelFor(page, seconds, each = () => undefined) {
  await page.mouse.move(200, 300);
  await keepUp(seconds, () => page.mouse.wheel({ deltaY: 60 }).then(each));
}
