import { schemas } from '../support/documents';
import { lint } from '../support/lint';

async function messageFor(name) {
  const A = { properties: { a1: {}, [name]: {} } };
  const findings = await lint(
    { 'a.json': { openapi: '3.1.0', components: { schemas: { A } } } },
    { rules: ['codegen-property-collision'] },
  );
  expect(findings).toHaveLength(1);
  return findings[0].message;
}

test.each(['{{a1}}', '#{{a+1}}', '{{{a1}}}', '$&a1', '<a1>'])('the name %s stays text', async name => {
  expect(await messageFor(name)).toContain(`"${name}"`);
});

test('control characters are escaped', async () => {
  expect(await messageFor('a\n\u001b\u202e1')).toContain('"a\\n\\u001b\\u202e1"');
});

test('a long name is cut', async () => {
  expect((await messageFor(`a${'_'.repeat(100_000)}1`)).length).toBeLessThan(400);
});

test('a message does not grow with its group', async () => {
  const twins = Array.from({ length: 300 }, (_unused, index) => `T${index}: {enum: [a]}`);
  const findings = await lint(schemas('3.0', twins.join('\n')), { rules: ['codegen-duplicate-schema'] });
  expect(findings).toHaveLength(299);
  expect(Math.max(...findings.map(({ message }) => message.length))).toBeLessThan(200);
});
