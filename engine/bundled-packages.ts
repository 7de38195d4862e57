/** Loaders for the copies of packages that the bundle holds. The bundler fills this in. */
export const BUNDLED_PACKAGES: Partial<Record<string, () => unknown>> = {};
