import type { SourceFile } from '../document/node';
import { isRemote, toSource } from '../document/sources';
import { UserError } from './errors';
import { loadDescription } from './load';
import { readContent } from './read';

interface ParseRequest {
  /** The text, which Spectral replaces with the data before it returns. */
  result: unknown;
  readonly targetAuthority: { href(): string };
}

export interface ResolveOptions {
  readonly baseUri?: string;
  parseResolveResult?(request: ParseRequest): unknown;
}

export interface Resolved {
  readonly result: unknown;
  readonly errors: readonly { readonly message: string; readonly path: string[]; readonly uriStack: string[] }[];
  /** The rules look here for the files of this run. */
  readonly graph: { readonly filesRead: ReadonlySet<string>; readonly filesMissing: ReadonlySet<string> };
}

export interface Resolver {
  readonly uriCache: { purge(): void };
  resolve(data: unknown, options?: ResolveOptions): Promise<Resolved>;
}

function resolve(data: unknown, options: ResolveOptions): Resolved {
  const root: SourceFile = { source: toSource(options.baseUri ?? ''), data };
  const [filesRead, unread] = [new Set<string>(), new Map<string, string>()];
  const referenced = (source: string): SourceFile | undefined => {
    try {
      if (isRemote(source)) throw new UserError('this resolver reads local files only');
      const request = { result: readContent(source).text as unknown, targetAuthority: { href: () => source } };
      options.parseResolveResult?.(request);
      filesRead.add(source);
      return { source, data: request.result, isTree: true };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      unread.set(source, error.message);
      return undefined;
    }
  };
  const errors = loadDescription(root, { referenced, unread }).broken.map(({ file, path, message }) => {
    // Spectral adds the `$ref` to the path, and takes the last of the stack as the file.
    return { message, path: path.slice(0, -1), uriStack: file === root ? [] : [file.source] };
  });
  const filesMissing = new Set([...unread.keys()].filter(source => !isRemote(source)));
  return { result: data, errors, graph: { filesRead, filesMissing } };
}

/** A resolver for Spectral that reads each local file once and copies nothing. The document stays as it is written. */
export const resolver: Resolver = {
  // Spectral keeps the files that it has parsed under this object, and editors purge it. Every run reads them anew.
  uriCache: { purge: () => undefined },
  resolve: (data, options = {}) => Promise.resolve().then(() => resolve(data, options)),
};
