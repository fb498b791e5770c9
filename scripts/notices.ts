import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

interface Module {
  name?: string;
  modules?: Module[];
}

function namesIn({ name = '', modules = [] }: Module): string[] {
  return [name, ...modules.flatMap(namesIn)];
}

/** The licences of every package in the bundle. ncc's own `--license` misses those in lazy chunks. */
export function thirdPartyNotices(root: string, webpackStats: string): string {
  const folders = namesIn(JSON.parse(webpackStats) as Module)
    .flatMap((name) => /^\.\/(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/.exec(name)?.[0] ?? [])
    .filter((folder) => existsSync(join(root, folder, 'package.json')));
  const notices = [...new Set(folders)].map((folder) => {
    const read = (file: string): string =>
      readFileSync(join(root, folder, file), 'utf8')
        .replaceAll('\r\n', '\n')
        .trim();
    const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
    const files = readdirSync(join(root, folder)).filter((file) =>
      /^(licen[cs]e|notice|copying)/i.test(file),
    );
    return [`${name} ${version} (${license})`, ...files.sort().map(read)].join('\n\n');
  });
  const intro = 'The files in this folder include the following packages, under their own licences.';
  return `${[intro, ...new Set(notices.sort())].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
