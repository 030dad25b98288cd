/** What `stamp.js` puts at the top of the service worker. */
declare const RELEASE: { version: string; files: Record<string, string> };
