// Which files may enter the copy. The description may be a stranger's, and the copy may be published.
import fs from 'node:fs';
import path from 'node:path';
import type { Kind } from '../document/kinds';
import { isRemote } from '../document/sources';
import { isStandardInput } from '../files/read';

/** The objects in whose place OpenAPI allows a `$ref`. */
const REFERABLE =
  /^(?:Schema|Response|Parameter|RequestBody|Header|Example|Link|Callback|SecurityScheme|PathItem|MediaType)$/;

/** The objects that only document an API. */
const DOCUMENTATION = /^(?:Example|Info|Contact|License|Tag|ExternalDocs)/;

/** The path of a file that exists without its symbolic links, and of any other as it is. */
function realPathOf(file: string): string {
  return fs.existsSync(file) ? fs.realpathSync.native(file) : path.resolve(file);
}

function repositoryOf(folder: string): string | undefined {
  if (fs.existsSync(path.join(folder, '.git'))) return folder;
  return path.dirname(folder) === folder ? undefined : repositoryOf(path.dirname(folder));
}

function stepsBetween(folder: string, file: string): string[] {
  const relative = path.relative(folder, file);
  return path.isAbsolute(relative) ? ['..'] : relative.split(path.sep);
}

/** Each answer is why a file is not taken, as a clause, or nothing if it is. */
export class Confinement {
  private readonly isFromInput: boolean;
  private readonly folder: string;
  private readonly boundary: string;

  constructor(private readonly root: string) {
    this.isFromInput = isStandardInput(root);
    this.folder = realPathOf(path.dirname(root));
    this.boundary = (this.isFromInput ? undefined : repositoryOf(this.folder)) ?? this.folder;
  }

  /** For any use of the file. */
  againstReading(source: string): string | undefined {
    if (!this.isFromInput || source === this.root || isRemote(source)) return undefined;
    const isData = [source, realPathOf(source)].every(name => /\.(?:json|ya?ml)$/i.test(name));
    return this.againstPlace(source) ?? (isData ? undefined : 'from standard input only YAML and JSON files are taken');
  }

  /** For a `$ref` that stands for an object of this kind. Without a kind it stands for prose, an example or an extension. */
  againstTaking(source: string, kind: Kind | undefined): string | undefined {
    if (source === this.root || isRemote(source)) return undefined;
    if (!this.isFromInput)
      return kind === undefined || DOCUMENTATION.test(kind) ? this.againstPlace(source) : undefined;
    const isAllowed = kind !== undefined && REFERABLE.test(kind);
    return (
      this.againstReading(source) ??
      (isAllowed ? undefined : 'from standard input a file is taken only where OpenAPI allows a $ref')
    );
  }

  /** A hidden folder that holds the description itself hides nothing. */
  private againstPlace(source: string): string | undefined {
    const real = realPathOf(source);
    if (stepsBetween(this.boundary, real)[0] === '..') {
      const place = this.boundary === this.folder ? "the description's folder" : 'the repository';
      return `it is outside ${this.isFromInput ? 'the current folder' : place}`;
    }
    const steps = [...stepsBetween(this.folder, real), ...stepsBetween(path.dirname(this.root), source)];
    return steps.some(step => step.startsWith('.') && step !== '..') ? 'it is hidden' : undefined;
  }
}
