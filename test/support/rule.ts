import { type Input, lint } from './lint';

/** Each whole pointer, with a part of its message or `''`. */
type Expected = Record<string, string>;

interface Cases {
  reports?: Record<string, [Input, Expected, options?: object]>;
  silent?: Record<string, Input | [Input, options: object]>;
}

/** Table tests of one rule through Spectral. */
export function testRule(id: string, { reports = {}, silent = {} }: Cases) {
  describe(id, () => {
    for (const [name, [input, expected, options]] of Object.entries(reports)) {
      test(`reports ${name}`, async () => {
        const findings = await lint(input, { rules: [id], options });
        expect(findings.map(({ at }) => at).sort()).toEqual(Object.keys(expected).sort());
        for (const { at, message } of findings) expect(message).toContain(expected[at]);
      });
    }
    for (const [name, value] of Object.entries(silent)) {
      const [input, options] = Array.isArray(value) ? value : [value];
      test(`is silent on ${name}`, async () => {
        expect(await lint(input, { rules: [id], options })).toEqual([]);
      });
    }
  });
}

/** One case for each item, under the item's own name. */
export function each<T>(items: string[], make: (item: string) => T): Record<string, T> {
  return Object.fromEntries(items.map(item => [item, make(item)]));
}
