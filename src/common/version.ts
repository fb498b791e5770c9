/** A test holds this to package.json. Importing that file would put all of it into the bundle. */
export const VERSION = '0.1.0';
