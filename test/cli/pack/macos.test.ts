import { expect, it } from 'vitest';
import { app_contents } from '../../../lib/cli/pack/macos.ts';
import type { Project } from '../../../lib/cli/pack/project.ts';
import { OLDEST_MACOS } from '../../../scripts/static/targets.mjs';

it.each(['arm64', 'x64'] as const)('tells macOS what a packed %s game needs', (cpu) => {
  const project = { name: 'Cat & Mouse', version: '1.2.0' } as Project;
  const file = app_contents(Buffer.alloc(0), cpu, 'game', project).get('Info.plist');
  const list = 'bytes' in file && String(file.bytes);

  expect(list).toContain('<key>CFBundleName</key><string>Cat &#38; Mouse</string>');
  expect(list).toContain(`<key>LSMinimumSystemVersion</key><string>${OLDEST_MACOS}</string>`);
  expect(list.includes('<key>LSArchitecturePriority</key><array><string>arm64</string></array>')).toBe(cpu === 'arm64');
  expect(list.includes('<key>LSRequiresNativeExecution</key><true/>')).toBe(cpu === 'arm64');
});
