import { packagesByLayer } from './layers';
import { readPackages } from './packages';

const LIST = /(?<=<!-- packages -->)[^]*(?=<!-- \/packages -->)/;

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A page with a table between its two marks: each package, its layer and its description. */
export function withPackageList(page: string): string {
  const jobs = new Map(readPackages().map(({ id, manifest }) => [id, manifest.description]));
  const rows = packagesByLayer([...jobs.keys()]).flatMap(([layer, ids]) =>
    ids.map((id, index) => {
      const heading = index === 0 ? capitalised(layer) : '';
      return `| ${heading} | [\`${id}\`](../packages/${id}) | ${jobs.get(id)} |`;
    }),
  );
  const table = ['| Layer | Package | One job |', '| --- | --- | --- |', ...rows].join('\n');
  return page.replace(LIST, () => `\n\n${table}\n\n`);
}
