/** Imports a user's module. Code compiled from a cache has no `import()`, so the bundler puts the launcher's in place of this one. */
export const importFile = (url: string): Promise<{ default?: unknown }> => import(url);
