// Lints the files that the parent names, with every rule on, and answers with the findings.
import fs from 'node:fs';
import core from '@stoplight/spectral-core';
import parsers from '@stoplight/spectral-parsers';
import protobuf from '../../dist/protobuf.js';
import strict from '../../dist/strict.js';
import resolver from './files-only.cjs';

const spectral = new core.Spectral({ resolver });
spectral.setRuleset({ extends: [protobuf, strict] });

function exists(data, path) {
  return (
    path.reduce(
      (value, key) => (value !== null && typeof value === 'object' && key in value ? value[key] : undefined),
      data,
    ) !== undefined
  );
}

async function lint(file) {
  resolver.uriCache.purge();
  const document = new core.Document(fs.readFileSync(file, 'utf8'), parsers.Yaml, file);
  const results = (await spectral.run(document)).filter(({ code }) => code.startsWith('codegen-'));
  const dataOf = source =>
    source === document.source ? document.data : parsers.Yaml.parse(fs.readFileSync(source, 'utf8')).data;
  return results.map(({ code, path, message, source }) => ({
    code,
    path,
    message,
    exists: exists(dataOf(source), path),
  }));
}

process.on('message', file => {
  lint(file).then(
    findings => process.send({ findings }),
    // Spectral wraps an exception from a rule's function, and lets its own through as they are.
    error =>
      process.send({
        [/threw an exception/.test(String(error.errors ?? error)) ? 'crash' : 'refusal']: String(error.errors ?? error),
      }),
  );
});
