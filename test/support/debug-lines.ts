/** The bundles silence @actions/glob. Tests that import the source must do it themselves. */
export const isDebugLine = (text) => String(text).startsWith('::debug::');
