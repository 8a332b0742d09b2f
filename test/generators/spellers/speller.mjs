// Asks a generator from npm how it spells the names on standard input. It is copied beside their node_modules.
import { text } from 'node:stream/consumers';

const SPELLERS = {
  async orval(names) {
    const { camel, camelPathParamName, pascal, sanitize } = await import('@orval/core');
    const asType = { underscore: '_', whitespace: '_', dash: true, es5keyword: true, es5IdentifierName: true };
    const spellings = names.map(name => ({
      type: sanitize(pascal(name), asType),
      pathParameter: camelPathParamName(name),
      operation: sanitize(camel(name), { es5keyword: true }),
      tag: `get${pascal(name)}`,
    }));
    // It does not export its list, so these are the names that it escapes among those that it was given.
    const words = names.filter(name => /^[a-z]+$/.test(name) && sanitize(name, { es5keyword: true }) !== name);
    return { spellings, keywords: { words } };
  },
  async 'hey-api'(names) {
    const { toCase } = await import('@hey-api/shared');
    return { spellings: names.map(name => ({ type: toCase(name, 'PascalCase') })) };
  },
};

console.log(JSON.stringify(await SPELLERS[process.argv[2]](JSON.parse(await text(process.stdin)))));
