import { createRequire } from "node:module";
import path from "node:path";

export const moduleCache = createRequire(import.meta.url).cache;

/** Makes ESLint 8 find plugins beside a shareable config, and throws when anything else loads it. */
export const RESOLUTION_PATCH = /^@rushstack\/eslint-(?:config\/patch|patch)\//u;

export function resolveFrom(file: string, request: string): string | undefined {
  try {
    return createRequire(file).resolve(request);
  } catch {
    return undefined;
  }
}

export const isPathRequest = (request: string): boolean => request.startsWith(".") || path.isAbsolute(request);

/** A file name that stands for its folder, since Node resolves from files. */
export const anchorIn = (folder: string): string => path.join(folder, "package.json");

/** Keeps the patch from running for configs at `file`: the resolver below does its job. */
export function disarmResolutionPatch(file: string): void {
  const patch = resolveFrom(file, "@rushstack/eslint-patch/modern-module-resolution");
  if (patch) moduleCache[patch] ??= { id: patch, filename: patch, loaded: true, exports: {}, children: [] } as never;
}

/** How a package was found: `request`, resolved from the file `from`. */
export interface Origin {
  readonly request: string;
  readonly from: string;
}

/** Resolves as eslintrc does, and then looks for a plugin beside the shareable configs, which may bring their own. */
export class Resolver {
  /** By resolved file. */
  readonly origins = new Map<string, Origin>();
  /** By file, the configs and parsers that it names. */
  private readonly links = new Map<string, Set<string>>();

  resolve(request: string, from: string): string {
    const hosts = /(?:^|\/)eslint-plugin/u.test(request) ? [...this.origins.keys()].reverse() : [];
    const host = [from, ...hosts].find(candidate => resolveFrom(candidate, request)) ?? from;
    const file = createRequire(host).resolve(request);
    if (!isPathRequest(request) && !this.origins.has(file)) this.origins.set(file, { request, from: host });
    this.link(from, file);
    disarmResolutionPatch(file);
    return file;
  }

  /** eslintrc itself would follow a circle until the stack overflows. */
  private link(from: string, to: string): void {
    if (this.links.get(from)?.has(to)) return;
    const back = this.route(to, from);
    if (back) {
      throw new Error(`${to}: "extends" goes in a circle: ${[...back, to].join(" -> ")}. Remove one of these links.`);
    }
    this.links.set(from, (this.links.get(from) ?? new Set<string>()).add(to));
  }

  private route(from: string, to: string): string[] | undefined {
    if (from === to) return [to];
    const rest = [...(this.links.get(from) ?? [])].map(next => this.route(next, to)).find(Boolean);
    return rest && [from, ...rest];
  }
}
