// The .app for macOS. Any change to Node would break its signature, so a shell script starts it as it is.
import { type Contents, text_file } from './contents.js';
import { START } from './executable.js';
import type { Icon } from './icon.js';
import type { Project } from './project.js';
import type { Target } from './targets.js';

export const APP_DATA = 'Resources/game';

const LAUNCHER = `#!/bin/sh
contents=$(dirname "$0")/..
exec "$contents/MacOS/tsgame-node" "$contents/${APP_DATA}/${START}" "$@"
`;

/** As in scripts/static/targets.mjs. */
const OLDEST_MACOS = '13.3';

const ICON_SIDES = { ic07: 128, ic08: 256, ic09: 512 };

function icns_chunk(type: string, body: Uint8Array): Buffer {
  const head = Buffer.alloc(8, type);
  head.writeUInt32BE(head.length + body.length, 4);
  return Buffer.concat([head, body]);
}

function property_list(properties: Record<string, string | string[] | true>): string {
  const escaped = (text: string): string => text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const element = (value: string | string[] | true): string => {
    if (Array.isArray(value)) return `<array>${value.map(element).join('')}</array>`;
    return value === true ? '<true/>' : `<string>${escaped(value)}</string>`;
  };
  const entries = Object.entries(properties).map(([key, value]) => `  <key>${key}</key>${element(value)}\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n<plist version="1.0">\n<dict>\n${entries.join('')}</dict>\n</plist>\n`;
}

/** What goes in the bundle's Contents folder, besides the game's data. */
export function app_contents(
  node: Buffer,
  cpu: Target['cpu'],
  file_name: string,
  { name, version }: Project,
  icon?: Icon,
): Contents {
  const identifier = name.replace(/[^a-z0-9]/giu, (mark) => `-${mark.codePointAt(0)?.toString(16)}-`);
  const properties = {
    ...{ CFBundleName: name, CFBundleExecutable: file_name, CFBundleIdentifier: `games.tsgame.${identifier}` },
    ...{ CFBundlePackageType: 'APPL', CFBundleShortVersionString: version, CFBundleVersion: version },
    // macOS cannot tell a script's processor, and would assume Intel and ask for Rosetta.
    ...(cpu === 'arm64' && { LSArchitecturePriority: ['arm64'], LSRequiresNativeExecution: true as const }),
    // An older macOS then says so, where the addon would fail to load.
    LSMinimumSystemVersion: OLDEST_MACOS,
    ...{ NSHighResolutionCapable: true as const, ...(icon && { CFBundleIconFile: 'icon.icns' }) },
  };
  const contents: Contents = new Map([
    ['Info.plist', text_file(property_list(properties))],
    [`MacOS/${file_name}`, { ...text_file(LAUNCHER), is_executable: true }],
    ['MacOS/tsgame-node', { bytes: node, is_executable: true }],
  ]);
  if (icon) {
    const pictures = Object.entries(ICON_SIDES).map(([type, side]) => icns_chunk(type, icon(side)));
    contents.set('Resources/icon.icns', { bytes: icns_chunk('icns', Buffer.concat(pictures)) });
  }
  return contents;
}
