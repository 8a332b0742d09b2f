import { Progress } from '../../functions/cli/progress';

function written(isTTY, times) {
  const output: string[] = [];
  let now = 0;
  const progress = new Progress({ isTTY, columns: 12, write: text => output.push(text as string) > 0 }, () => now);
  for (now of times) progress.show(`At ${now} and more`);
  progress.clear();
  return output;
}

test('a long run shows one line on a terminal, and clears it', () => {
  expect(written(true, [500, 1500, 1510, 1700])).toEqual(['\r\x1b[KAt 1500 and', '\r\x1b[KAt 1700 and', '\r\x1b[K']);
});

test('a short run, or one whose output is piped, shows nothing', () => {
  expect([...written(true, [500]), ...written(false, [5000])]).toEqual([]);
});
