import fc from 'fast-check';
import {
  formatPointer,
  parsePathTemplate,
  parsePointer,
  pointerToHuman,
  toPascalCase,
  toSnakeCase,
  uniqueNames,
} from '../../functions/lib';
import { toFlatCase } from '../../functions/naming/case';
import { findFaults, rewrite } from '../../functions/template/faults';
import { runs } from './arbitraries';

const text = fc.oneof(fc.string({ unit: fc.constantFrom(...'{}/#~01%.:*+,?<>=aB_ é') }), fc.string({ unit: 'binary' }));

test('the parts of any template spell it', () =>
  fc.assert(
    fc.property(text, template => {
      const { parts, problems } = parsePathTemplate(template);
      expect(parts.map(part => part.text).join('')).toBe(template);
      for (const span of [...parts, ...problems]) expect(template.slice(span.start, span.end)).toBe(span.text);
    }),
    runs(2000),
  ));

test('the rewrite of any path has balanced, plain braces', () =>
  fc.assert(
    fc.property(text, template => {
      const { problems } = parsePathTemplate(rewrite(template, findFaults(template)));
      expect(problems.filter(({ code }) => code !== 'name' && code !== 'modifier')).toEqual([]);
    }),
    runs(2000),
  ));

test('any segments survive a pointer', () =>
  fc.assert(
    fc.property(fc.array(text), segments => {
      expect(parsePointer(formatPointer(segments))).toEqual(segments);
      expect(pointerToHuman(formatPointer(segments))).toBe(pointerToHuman(segments));
    }),
    runs(1000),
  ));

test('any string is a pointer, or is named as malformed', () =>
  fc.assert(
    fc.asyncProperty(text, async pointer => {
      const [outcome] = await Promise.allSettled([Promise.resolve(pointer).then(parsePointer)]);
      if (outcome.status === 'rejected')
        expect(outcome.reason.message).toContain(`Malformed JSON Pointer ${JSON.stringify(pointer)}`);
      else expect(outcome.value).toBeInstanceOf(Array);
    }),
    runs(2000),
  ));

test('an ASCII name splits the same whatever script stands beside it', () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'abAB1_-') }), name => {
      expect(toSnakeCase(`é ${name}`)).toBe(['é', toSnakeCase(name)].filter(Boolean).join('_'));
      expect(toPascalCase(`é ${name}`)).toBe(`É${toPascalCase(name)}`);
    }),
    runs(2000),
  ));

test('names that collide are never told apart by their flat case', () =>
  fc.assert(
    fc.property(text, name => {
      expect(toFlatCase(name)).toBe(toPascalCase(name).toLowerCase());
    }),
    runs(2000),
  ));

test('uniqueNames are unique', () =>
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom('a', 'A', 'a_2', 'a2', 'a_2_2', '*')),
      fc.constantFrom('snake', 'pascal'),
      (names, convention) => {
        expect(new Set(uniqueNames(names, { convention })).size).toBe(names.length);
      },
    ),
    runs(300),
  ));
