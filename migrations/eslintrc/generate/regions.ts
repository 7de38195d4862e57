import { relativePath } from "../../../engine/workspace/locate.js";
import type { LegacyBehaviour } from "../legacy/legacy-behaviour.js";
import { type LegacyProject, isInside } from "../legacy/legacy-project.js";
import { escapeGlob } from "../model/globs.js";
import { probesOf } from "../model/probes.js";
import type { Rewrites } from "../project/directive-rewrite.js";
import type { SourceFile } from "../project/source-file.js";
import { EVERYWHERE } from "./block.js";
import { type Selector, anyOf, intersect } from "./file-patterns.js";
import { type Scope, type Selectors, keyOf } from "./selectors.js";

/** Files to which the same configs and overrides apply. */
export interface Region {
  readonly name: string;
  /** Of every scope that applies. */
  readonly keys: ReadonlySet<string>;
  /** The key of the one scope that covers just this region and the regions inside it, if there is such a scope. */
  readonly ownKey?: string;
  readonly selector: Selector;
  readonly sample: string;
  readonly wanted: LegacyBehaviour;
  /** Whether a global of this name can matter here. */
  uses(name: string): boolean;
  /** For files that are listed by name, since their `eslint-env` comments gave them settings of their own. */
  readonly isListed?: boolean;
}

function scopesOf(project: LegacyProject, file: string): Map<string, Scope> {
  const scopes = project.configsFor(file).flatMap(config => {
    const overrides = [...new Set(Array.from(config.elements, ({ criteria }) => criteria))].filter(criteria =>
      criteria?.test(file),
    );
    return [null, ...overrides].map(criteria => ({ config, criteria }));
  });
  return new Map(scopes.map(scope => [keyOf(scope), scope]));
}

/** Without those that another implies: a folder's parents, and the overrides around a nested one. */
function narrowest(scopes: Map<string, Scope>): [string, Scope][] {
  const implies = ([key, scope]: [string, Scope], [otherKey, other]: [string, Scope]): boolean =>
    key !== otherKey
    && (key.startsWith(otherKey)
      || (!other.criteria
        && !other.config.fromFlag
        && (scope.config.fromFlag ? false : isInside(other.config.folder, scope.config.folder))));
  const all = [...scopes];
  const kept = all.filter(entry => !all.some(other => implies(other, entry)));
  return kept.length > 1 ? kept.filter(([, { config, criteria }]) => criteria || !config.fromFlag) : kept;
}

function regionOf(
  project: LegacyProject,
  selectors: Selectors,
  scopes: Map<string, Scope>,
  sample: string,
): Omit<Region, "uses"> {
  const own = narrowest(scopes);
  const nameOf = ({ config, criteria }: Scope): string =>
    [
      relativePath(project.root, config.folder) || "project",
      ...(criteria ? [criteria.patterns.at(-1)!.includes[0].pattern] : []),
    ].join(": ");
  return {
    name: own.map(([, scope]) => nameOf(scope)).join(" + "),
    keys: new Set(scopes.keys()),
    ownKey: own.length === 1 ? own[0][0] : undefined,
    selector: own.length > 0 ? intersect(own.map(([, scope]) => selectors.of(scope))) : EVERYWHERE,
    sample,
    wanted: project.behaviourOf(sample),
  };
}

function usageIn(project: LegacyProject, sources: readonly SourceFile[]): Region["uses"] {
  const known = new Map<string, boolean>();
  const files = sources.map(source => ({ source, behaviour: project.behaviourOf(source.path) }));
  return name => {
    if (!known.has(name)) {
      known.set(
        name,
        files.some(({ source, behaviour }) => source.uses(name, behaviour)),
      );
    }
    return known.get(name)!;
  };
}

/** Each kind of file that the project has or could have, the more general first. `blocks` are those made so far. */
export function regionsOf(
  project: LegacyProject,
  selectors: Selectors,
  blocks: readonly unknown[],
  rewrites?: Rewrites,
): Region[] {
  const regions = new Map<string, Region>();
  // A name that one file uses may turn up in the next, under any override, so the whole project counts.
  const uses = rewrites ? usageIn(project, [...rewrites.keys()]) : (): boolean => true;
  const regionAt = (file: string): Region => {
    const scopes = scopesOf(project, file);
    const key = [...scopes.keys()].join("\0");
    if (!regions.has(key)) regions.set(key, { ...regionOf(project, selectors, scopes, file), uses });
    return regions.get(key)!;
  };
  // Made-up files first: they have no comments that would give them settings of their own.
  for (const file of [...probesOf(project, blocks), ...(rewrites ? [] : project.files)]) {
    if (project.isLinted(file)) regionAt(file);
  }
  const commented = new Map<string, { region: Region; wanted: LegacyBehaviour; sources: SourceFile[] }>();
  for (const [source, { needs }] of rewrites ?? []) {
    const region = regionAt(source.path);
    const key = needs && [...region.keys, ...source.envs, needs.globals === region.wanted.globals].join("\0");
    if (key && !commented.has(key)) commented.set(key, { region, wanted: needs, sources: [] });
    if (key) commented.get(key)!.sources.push(source);
  }
  const listed = [...commented.values()].map(({ region: { keys }, wanted, sources }): Region => {
    const globs = sources.map(source => escapeGlob(relativePath(project.root, source.path)));
    const selector = anyOf(wanted.processor ? globs.flatMap(glob => [glob, `${glob}/**`]) : globs);
    const [{ envs, path: sample }] = sources;
    return {
      name: `eslint-env ${envs.join(", ")}`,
      keys,
      selector,
      sample,
      wanted,
      uses: usageIn(project, sources),
      isListed: true,
    };
  });
  return [...[...regions.values()].sort((a, b) => a.keys.size - b.keys.size), ...listed];
}
