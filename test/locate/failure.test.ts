import { failureOf } from '../../functions/locate/failure';
import { dedent } from '../support/documents';

const failing = (output, ending = '1') => ({ failed: true, ending, output });
const NAMES = new Set(['potsize', 'lidsize']);

test.each([
  [
    'go build',
    '# sdk\n./client.go:12:2: Size redeclared in this block',
    './client.go:12:2: Size redeclared in this block',
  ],
  [
    'tsc, in colour',
    "\x1b[96ma.ts\x1b[0m(3,1): error TS2300: Duplicate 'a'.",
    "a.ts(3,1): error TS2300: Duplicate 'a'.",
  ],
  ['a log', '[main] INFO Reading\n[main] WARN Failed to guess\n[main] ERROR No such type', '[main] ERROR No such type'],
  [
    'Java',
    'Exception in thread "main" RuntimeException: Could not go on\n\tat a.B(B.java:1)\nCaused by: NullPointerException',
    'Caused by: NullPointerException',
  ],
  [
    'Python',
    dedent(`
      Traceback (most recent call last):
        File "a.py", line 1, in <module>
          from errors import Pot
      ImportError: cannot import name 'Pot'`),
    "ImportError: cannot import name 'Pot'",
  ],
  ['a validator', 'Errors:\n\t-attribute notes is unexpected\n\t-another', '-attribute notes is unexpected'],
  ['a command that announces it', 'Failed with the message:\n\nNo name for symbol', 'No name for symbol'],
  ['words of no known kind', 'Starting\nKaputt', 'Kaputt'],
])('the first error is found in the output of %s', (_name, output, error) => {
  expect(failureOf(failing(output), undefined, NAMES).error).toBe(error);
});

test('what a passing run prints too is no error', () => {
  const passing = { failed: false, ending: '0', output: 'Could not check for updates (3 ms)' };
  expect(failureOf(failing('Could not check for updates (41 ms)\nBad type'), passing, NAMES).error).toBe('Bad type');
});

test.each([
  ['/tmp/2/b.go:99:1: undefined: Get200Response1 in pot_size', true],
  ['Note\n/tmp/1/a.go:3:1: undefined: Inline2 in pot_size\nMore', true],
  ['/tmp/1/a.go:3:1: undefined: Inline2 in lid_size', false],
  ['/tmp/1/a.go:3:1: redeclared: Inline2 in pot_size', false],
])('%j is the same failure: %s', (output, isSame) => {
  const failure = failureOf(failing('/tmp/1/a.go:3:1: undefined: Inline2 in pot_size'), undefined, NAMES);
  expect(failure.isRepeatedBy(failing(output))).toBe(isSame);
  expect(failure.isRepeatedBy({ failed: false, ending: '0', output })).toBe(false);
});

test('a silent failure is known by its exit code', () => {
  const { isRepeatedBy } = failureOf(failing('', '3'), undefined, NAMES);
  expect([isRepeatedBy(failing('', '3')), isRepeatedBy(failing('', '4'))]).toEqual([true, false]);
});
