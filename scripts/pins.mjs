// npm run pins: says which pinned libraries Debian has since updated or patched, and fails if there are any.
import { output_of } from './lib/run.mjs';
import { source_versions } from './static/debian.mjs';
import { PINS } from './static/sources.mjs';

/** @param {string} a @param {string} b */
const is_later = (a, b) => output_of('dpkg', ['--compare-versions', a, 'gt', b]) !== null;

const listed = source_versions(Object.keys(PINS));
for (const [name, { version: pinned, archive, fixes_of = '0' }] of Object.entries(PINS)) {
  const versions = listed.filter((each) => each.name === name);
  const findings = versions.flatMap(({ version, files }) => {
    if (is_later(version, pinned)) return `${version} is a later ${files.includes(archive) ? 'revision' : 'release'}`;
    // Debian stable backports fixes to an older release, and the pinned release may lack them.
    const is_fix = version !== pinned && /\+deb\d+u\d+$/.test(version) && is_later(version, fixes_of);
    return is_fix ? `${version} patches an older release` : [];
  });
  if (!versions.some(({ files }) => files.includes(archive))) findings.push('no suite lists the pinned archive');
  console.log(`${name} ${pinned}: ${[...new Set(findings)].join('; ') || 'current'}`);
  if (findings.length) process.exitCode = 1;
}
